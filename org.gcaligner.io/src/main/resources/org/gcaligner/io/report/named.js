// Lays out the report of peaks without retention times, of which nothing can be drawn.
addHead();
addSection(document.body, "Features", "These peaks have no retention times, so there is nothing to review.");
addTable(document.body, "features", ["feature", "samples"], data.features, (feature) => feature);
