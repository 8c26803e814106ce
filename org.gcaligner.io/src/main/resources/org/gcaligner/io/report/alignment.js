// Lays out the review of an alignment, in the order of the user's steps.
addVerdict(add(document.body, "div", "", "verdict"));
const review = add(document.body, "div", "", "review");
const [side, main] = [add(review, "div"), add(review, "div")];
addSection(side, "To check", "First what would change the matrix most.");
const list = add(side, "div");
addCorrections(side);
add(main, "h2", "Close-up");
const visit = addQueue(list, main);

const tables = add(document.body, "div", "", "thirds");
const [mapBox, featureBox, sampleBox] = [0, 1, 2].map(() => add(tables, "div"));
addSampleMap(mapBox);
addTables(featureBox, sampleBox, visit);
const whole = add(document.body, "div", "", "halves");
addDeviationMap(add(whole, "div"), visit);
if (data.corrected) addDriftPlot(add(whole, "div"));
