// The elements of a record in the order of the form, and the labels that words can be given.
//
//   always    shown even when empty          many    holds a list of values
//   colour    of its words on the page       parts   a value has several fields
//   derived   made from the words of another element, so outlined only when pointed at
//   includes  a further element of the record that `read` and `write` fold into its values

import { t } from "./messages.js";
import { state } from "./state.js";

const text = { kind: "text" };
const language = { kind: "language" };
const choice = (group, values) => ({
  kind: "choice",
  options: () => values.map((value) => [value, t(`${group}.${value}`)]),
});
const roles = { kind: "roles", options: () => Object.entries(state.capabilities.roles) };
const agentKind = choice("agent", ["person", "body", "conference"]);
const schemes = "doi urn ismn ean music plate vd16 vd17 vd18 isbn issn invalid-isbn invalid-issn";

export const ELEMENTS = [
  { name: "title_proper", always: true, colour: "title" },
  { name: "other_title_information", always: true, many: true, colour: "subtitle" },
  { name: "parallel_titles", many: true, colour: "parallel" },
  { name: "numbering", colour: "numbering" },
  { name: "part_title", colour: "parallel" },
  {
    name: "further_titles",
    many: true,
    colour: "parallel",
    parts: { title: text, by: text },
    read: (record) =>
      record.further_titles.map((title, i) => ({ title, by: record.further_responsibility[i] })),
    write: (values) => ({
      further_titles: values.map(({ title }) => title),
      further_responsibility: values.map(({ by }) => by),
    }),
    includes: "further_responsibility",
  },
  { name: "responsibility", always: true, many: true, colour: "by" },
  { name: "edition", always: true, colour: "edition" },
  { name: "places", always: true, many: true, colour: "place" },
  { name: "publishers", always: true, many: true, colour: "publisher" },
  { name: "date", always: true, colour: "date" },
  { name: "copyright_date", colour: "date" },
  { name: "series", always: true, many: true, colour: "series" },
  { name: "isbn", many: true, colour: "identifier" },
  { name: "issn", many: true, colour: "identifier" },
  {
    name: "identifiers",
    many: true,
    colour: "identifier",
    parts: { value: text, scheme: choice("scheme", schemes.split(" ")), qualifier: text },
  },
  { name: "thesis", colour: "thesis", parts: { kind: text, institution: text, year: text } },
  {
    name: "agents",
    always: true,
    many: true,
    colour: "by",
    derived: true,
    parts: { name: text, kind: agentKind, roles, first: { kind: "first" } },
    read: (record) =>
      record.agents.map((agent) => ({ ...agent, first: agent.name === record.first_creator })),
    write: (values) => ({
      agents: values.map(({ first, ...agent }) => agent),
      first_creator: values.find(({ first }) => first)?.name ?? null,
    }),
    blank: (record) => ({ roles: ["aut"], first: record.agents.length === 0 }),
    includes: "first_creator",
  },
  { name: "variant_titles", many: true, derived: true },
  { name: "earlier_titles", many: true, parts: { title: text, span: text } },
  { name: "work_title", derived: true },
  {
    name: "links",
    many: true,
    parts: { title: text, relation: choice("relation", ["continues", "continued by"]) },
  },
  { name: "notes", many: true, derived: true },
  { name: "language", always: true, derived: true, field: language },
  { name: "original_language", derived: true, field: language },
  {
    name: "mode_of_issuance",
    always: true,
    derived: true,
    field: choice("mode", ["single unit", "multipart", "serial", "integrating"]),
  },
].map((element) => ({
  field: text,
  read: (record) => [record[element.name] ?? []].flat(),
  write: (values) => ({ [element.name]: element.many ? values : (values[0] ?? null) }),
  ...element,
}));

/** The row of the form that shows an element of the record. */
export const elementOf = (name) =>
  ELEMENTS.find((element) => element.name === name || element.includes === name);

/** Under the keys 1 to 9, each with its element. */
export const COMMON_LABELS = {
  title: "title_proper",
  subtitle: "other_title_information",
  by: "responsibility",
  edition: "edition",
  place: "places",
  publisher: "publishers",
  date: "date",
  series: "series",
  numbering: "numbering",
};

export const OTHER_LABELS = (
  "parallel part_title further_title original_title series_number copyright printing printer " +
  "identifier thesis institution dated"
).split(" ");

/** A value as the evidence names it. */
export function textOf(value) {
  if (typeof value === "string") return value;
  return (
    value.name ?? value.value ?? value.title ?? Object.values(value).filter(Boolean).join(", ")
  );
}

/** Equal but for what the server tidies away: white space and empty values. */
export const alike = (one, other) => JSON.stringify(bare(one)) === JSON.stringify(bare(other));

function bare(value) {
  if (typeof value === "string") return value.normalize().trim().replace(/\s+/g, " ") || null;
  if (typeof value !== "object" || !value) return value || null;
  const entries = Array.isArray(value)
    ? value
    : Object.keys(value)
        .sort()
        .map((key) => value[key]);
  const parts = entries.map(bare);
  if (parts.every((part) => part === null)) return null;
  return Array.isArray(value) ? parts.filter((part) => part !== null) : parts;
}
