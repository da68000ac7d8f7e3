"""Choose the sources among the first pages, and label the elements on them. Learned."""
