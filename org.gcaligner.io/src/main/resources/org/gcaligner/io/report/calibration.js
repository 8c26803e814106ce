// Lays out the amounts report: each calibration with its points, line, range and detection limit.
add(add(document.body, "div", "", "verdict"), "p", data.summary);
data.warnings.forEach((warning) => add(document.body, "p", warning, "warning"));

function addCalibrations() {
  const halves = add(document.body, "div", "", "halves");
  const [left, right] = [add(halves, "div"), add(halves, "div")];
  const title = addSection(left, "Calibration", "");
  const [amounts, responses] = [new Span([0, 1]), new Span([0, 1])];
  let line;
  function choose(chosen) {
    line = chosen;
    title.textContent = `${line.feature}. The calibrated range is shaded, and the detection limit is orange. ${ZOOM_HELP}`;
    amounts.reset(extent([0, line.to]));
    responses.reset(extent([0, ...line.points.map(([, response]) => response)]));
  }
  choose(data.lines[0]);
  new Plot(left, {
    id: "calibration",
    height: 420,
    x: amounts,
    y: responses,
    zoomY: true,
    xLabel: "known amount",
    yLabel: "response",
    paint(context, plot) {
      context.fillStyle = "#0072b218";
      context.fillRect(plot.px(line.from), plot.top, plot.px(line.to) - plot.px(line.from), plot.bottom);
      const ends = [amounts.from, amounts.to];
      plot.line(
        ends,
        ends.map((amount) => line.intercept + line.slope * amount),
        COLOURS[0],
      );
      if (line.limit !== null) plot.line([line.limit, line.limit], [responses.from, responses.to], COLOURS[1]);
      context.beginPath();
      for (const [amount, response] of line.points) plot.mark(plot.px(amount), plot.py(response), 4);
      context.fillStyle = "#222222";
      context.fill();
    },
    describe(x) {
      const nearest = Math.min(...line.points.map(([amount]) => Math.abs(amount - x)));
      return line.points
        .filter(([amount]) => Math.abs(amount - x) === nearest)
        .map(([amount, response, sample]) => `${sample}: ${short(amount)} gives ${short(response)}`)
        .join("\n");
    },
  });
  addSection(right, "Lines", "Click one to see it.");
  addTable(
    right,
    "lines",
    ["compound", "intercept", "slope", "R²", "from", "to", "detection limit"],
    data.lines,
    (own) => [own.feature, own.intercept, own.slope, own.r2, own.from, own.to, own.limit],
    choose,
  );
}

if (data.lines.length) addCalibrations();
else add(document.body, "p", "No calibration runs were given, so there are no lines to show.");
