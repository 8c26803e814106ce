// Lays out the comparison report.
const verdict = add(document.body, "div", "", "verdict");
const say = (text) => add(verdict, "p", text);

// With distances such as Bray-Curtis, a term without any effect can get a share slightly below 0.
const shareOrNone = (share) => (share > 0 ? percent(share) : "none");

function sayOfGroups([[, , explained, p], [, , , dispersionP]]) {
  say(
    `${p <= 0.05 ? "The groups differ" : "No difference between the groups is shown"} (PERMANOVA, p = ${short(p, 2)}). They explain ${shareOrNone(explained)} of the variation among ${count(data.samples.length, "sample")}.`,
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
      `${p <= 0.05 ? `The profiles depend on ${name}` : `No effect of ${name} is shown`} (p = ${short(p, 2)}). It explains ${shareOrNone(explained)} of the variation.`,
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
const factorNamed = (name) => data.factors.find(([own]) => own === name)?.[1] ?? null;
const factorsUpTo = (levels) => data.factors.filter(([, own]) => new Set(own).size <= levels).map(([name]) => name);
const NONE = "nothing";

function addOrdination() {
  const explained = (name) => data.tests.find(([test]) => test === name)?.[2] ?? 0;
  // The factor that explains most comes first.
  const few = factorsUpTo(MOST_GROUPS);
  const names = data.factors
    .map(([name]) => name)
    .sort((a, b) => few.includes(b) - few.includes(a) || explained(b) - explained(a));
  const colour = Object.assign(addChooser("Colour by", names, show, left), { id: "colour" });
  const shape = Object.assign(addChooser(" Shape by", [NONE, ...factorsUpTo(SHAPES.length)], show, left), {
    id: "shape",
  });
  const shapeName = () => (shape.selectedIndex ? shape.selectedOptions[0].textContent : "");
  const title = () =>
    `${scaled ? `NMDS (stress ${short(data.stress, 2)})` : "Principal coordinates"}, coloured by ${names[colour.selectedIndex]}${shapeName() && `, shapes by ${shapeName()}`}`;
  const group = addScatter(left, "ordination", 520, data.samples, data.scores, [...labels, title]);
  function show() {
    group(factorNamed(names[colour.selectedIndex]), shapeName() ? factorNamed(shapeName()) : null);
  }
  show();
}

addOrdination();
addSection(right, "Tests", byDesign ? "" : "The pairs' p is adjusted by Holm's method.");
addList(
  right,
  "tests",
  ["test", "F", "R²", "p", "df"],
  data.tests,
  ([name, f, r2, own, freedom]) => [name, short(f), short(r2 && Math.max(0, r2), 3), short(own, 2), freedom],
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
