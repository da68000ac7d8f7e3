"""The HTTP side: the guard in front, the routes, and the shapes of their JSON."""
