// The comparison's test for each compound, and the chosen compound's values by one or two factors.
const MOST_GROUPS = 12;

function summarised(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, sd: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null, n: values.length };
}

// A cell for each combination of levels that has samples. The second factor's levels stand side by side.
function cellsOf(values, first, second) {
  const [levels, inner] = [inOrder(first), second ? inOrder(second) : [""]];
  return levels.flatMap((level, i) =>
    inner.flatMap((other, k) => {
      const own = values.filter((_, sample) => first[sample] === level && (!second || second[sample] === other));
      const width = 0.8 / inner.length;
      return own.length ? [{ level, other, k, own, width, x: i + 0.6 + width * (k + 0.5), ...summarised(own) }] : [];
    }),
  );
}

function paintCell(context, plot, { x, width, own, k, mean, sd }) {
  context.beginPath();
  // The samples are spread a little, so that they do not hide each other.
  own.forEach((value, i) => plot.mark(plot.px(x + 0.6 * width * (((i * 0.618) % 1) - 0.5)), plot.py(value), 3, k));
  context.fillStyle = COLOURS[k % COLOURS.length] + "99";
  context.fill();
  plot.line([x - 0.4 * width, x + 0.4 * width], [mean, mean], "#222222", 2);
  if (sd !== null) plot.line([x, x], [mean - sd, mean + sd], "#222222");
}

// Returns a function that takes a test, and shows its compound.
function addValues(parent) {
  const help = addSection(parent, "Values", "");
  const names = data.factors.map(([name]) => name);
  const inner = [NONE, ...factorsUpTo(COLOURS.length)];
  const first = Object.assign(addChooser("By", names, show, parent), { id: "first-factor" });
  const second = Object.assign(addChooser(" and by", inner, show, parent), { id: "second-factor" });
  const key = add(parent, "p");
  let [test, cells, trend] = [null, [], []];
  const by = () => [names[first.selectedIndex], ...(second.selectedIndex ? [inner[second.selectedIndex]] : [])];
  const plot = new Plot(parent, {
    id: "values",
    height: 340,
    x: new Span([0, 1]),
    y: new Span([0, 1]),
    key,
    title: () => `${test?.name} by ${by().join(" and ")}`,
    xLabel: () => by()[0],
    yLabel: () => test?.name ?? "",
    paint(context) {
      cells.forEach((cell) => paintCell(context, plot, cell));
      for (const { x, y, k } of trend) {
        context.beginPath();
        plot.mark(plot.px(x), plot.py(y), 3, k);
        context.fillStyle = COLOURS[k % COLOURS.length] + "99";
        context.fill();
      }
    },
  });
  const table = addCopyable(parent, "means", "", 5);
  function show() {
    const values = data.values[test.feature];
    const [outer, other] = by().map(factorNamed);
    const others = other ? inOrder(other) : [];
    const isTrend = new Set(outer).size > MOST_GROUPS && outer.every((level) => Number.isFinite(Number(level)));
    cells = isTrend ? [] : cellsOf(values, outer, other);
    trend = isTrend
      ? values.map((y, i) => ({ x: Number(outer[i]), y, k: Math.max(0, others.indexOf(other?.[i])) }))
      : [];
    help.textContent = values.length
      ? `${test.name}, as the matrix has it before any transform.`
      : `The page has no room for the values of ${test.name}.`;
    key.replaceChildren();
    addKey(key, [
      ...others.map((level, k) => [SHAPES[k % SHAPES.length], COLOURS[k], level || "none"]),
      ...(isTrend ? [] : [["┿", "#222222", "mean and standard deviation"]]),
    ]);
    const row = ({ level, other: own, mean, sd, n }) => [level, ...(other ? [own] : []), short(mean), short(sd), n];
    // A spreadsheet would run a pasted name that starts like a formula.
    const asText = (cell) =>
      String(cell)
        .replace(/\s+/g, " ")
        .replace(/^(?=[=@]|[-+][^\d])/, "'");
    table.value = [[...by(), "mean", "SD", "n"], ...cells.map(row)].map((own) => own.map(asText).join("\t")).join("\n");
    plot.xNames = isTrend ? [] : inOrder(outer);
    plot.x.reset(isTrend ? extent(trend.map(({ x }) => x)) : [0.4, plot.xNames.length + 0.6]);
    plot.y.reset(extent([0, ...values, ...cells.map(({ mean, sd }) => mean + sd)]));
  }
  return (chosen) => {
    test = chosen;
    const [outer, other] = chosen.term.name.split(" between ")[0].split(":");
    first.selectedIndex = Math.max(0, names.indexOf(names.includes(chosen.term.name) ? chosen.term.name : outer));
    if (inner.includes(other)) second.selectedIndex = inner.indexOf(other);
    if (inner[second.selectedIndex] === names[first.selectedIndex]) second.selectedIndex = 0;
    show();
  };
}

function addCompoundTests(parent) {
  const tests = data.terms
    .flatMap((term) => term.tests.map(([name, effect, p, fdr], feature) => ({ term, name, effect, p, fdr, feature })))
    .filter((test) => test.p !== null)
    .sort((a, b) => a.p - b.p || b.effect - a.effect);
  if (!tests.length) return;
  const halves = add(parent, "div", "", "halves");
  const [left, right] = [add(halves, "div"), add(halves, "div")];
  const choose = addValues(left);
  choose(tests[0]);
  addSection(
    right,
    "A test for each compound",
    "Go by the false discovery rate, which allows for their number. Click one to see it. Relative amounts all change when one does.",
  );
  addTable(
    right,
    "compounds",
    ["term", "feature", "% of its variance", "p", "false discovery rate"],
    tests,
    (test) => [test.term.name, test.name, Number(short(100 * test.effect, 3)), test.p, Number(short(test.fdr, 3))],
    choose,
  );
}
