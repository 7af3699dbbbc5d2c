"""From a structural damage survey to graded, sized and ordered repairs."""
