// Lays out the comparison report.
const verdict = add(document.body, "div", "", "verdict");
const say = (text) => add(verdict, "p", text);

function sayOfGroups([[, , explained, p], [, , , dispersionP]]) {
  say(
    `${p <= 0.05 ? "The groups differ" : "No difference between the groups is shown"} (PERMANOVA, p = ${short(p, 2)}). They explain ${percent(explained)} of the variation among ${count(data.samples.length, "sample")}.`,
  );
  if (dispersionP !== null)
    say(
      `${dispersionP <= 0.05 ? "Some groups vary more than others" : "No group is shown to vary more than another"} (p = ${short(dispersionP, 2)}).`,
    );
}

function sayOfTerm([name, , explained, p]) {
  if (p === null) say(`${name} cannot be tested in this design.`);
  else
    say(
      `${p <= 0.05 ? `The profiles depend on ${name}` : `No effect of ${name} is shown`} (p = ${short(p, 2)}). It explains ${percent(explained)} of the variation.`,
    );
}

const byDesign = data.tests[0][0] === data.terms[0].name;
if (byDesign) data.tests.slice(0, data.terms.length).forEach(sayOfTerm);
else sayOfGroups(data.tests);
data.warnings.forEach((warning) => add(document.body, "p", warning, "warning"));

const halves = add(document.body, "div", "", "halves");
const [left, right] = [add(halves, "div"), add(halves, "div")];
const scaled = data.stress !== null;
addSection(
  left,
  scaled ? `NMDS, stress ${short(data.stress, 2)}` : "Principal coordinates",
  `Like samples lie near each other. Click one to select it. ${ZOOM_HELP}`,
);
const labels = [0, 1].map((axis) => (scaled ? `NMDS${axis + 1}` : `PCo${axis + 1} (${percent(data.explained[axis])})`));
addScatter(left, "ordination", 520, data.samples, data.scores, labels)(data.groups);
addSection(right, "Tests", byDesign ? "" : "The pairs' p is adjusted by Holm's method.");
addList(
  right,
  "tests",
  ["test", "F", "R²", "p", "df"],
  data.tests,
  ([name, f, r2, own, freedom]) => [name, short(f), short(r2, 3), short(own, 2), freedom],
  () => {},
);
addSection(
  right,
  "What makes the differences",
  "Large and variable compounds contribute most, even where the groups do not differ in them.",
);
addTable(
  right,
  "contributions",
  ["groups", "feature", "% of the difference", "mean in the first", "in the second"],
  data.contributions,
  ([pair, feature, share, ...means]) => [pair, feature, Number(short(100 * share, 3)), ...means],
);
addCompoundTests(document.body);
