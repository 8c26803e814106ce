// Samples in two dimensions, with a hull around each group. A click selects one, and a shift-click adds it.
function hull(points) {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (ordered) => {
    const kept = [];
    for (const point of ordered) {
      const bends = (a, b) => (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x) <= 0;
      while (kept.length > 1 && bends(kept.at(-2), kept.at(-1))) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return half(sorted).concat(half(sorted.toReversed()));
}

const inOrder = (labels) => [...new Set(labels)].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

// Returns a function that takes each sample's group for the colour, and optionally another for the shape.
function addScatter(parent, id, height, names, [xs, ys], [xLabel, yLabel, title]) {
  const MOST_GROUPS = 14;
  const key = add(parent, "p");
  const points = names.map((name, i) => ({ name, x: xs[i], y: ys[i], group: "" }));
  let groups = [];
  const nearest = (x, y, plot) => {
    const distance = (point) => Math.hypot(plot.px(point.x) - plot.px(x), plot.py(point.y) - plot.py(y));
    return points.reduce((best, point) => (distance(point) < (best ? distance(best) : 10) ? point : best), null);
  };
  function paintGroup(context, plot, { members, colour }) {
    context.beginPath();
    if (groups.length <= MOST_GROUPS)
      hull(members).forEach((point) => context.lineTo(plot.px(point.x), plot.py(point.y)));
    context.fillStyle = colour + "22";
    context.fill();
    context.beginPath();
    members.forEach((point) =>
      plot.mark(plot.px(point.x), plot.py(point.y), points.length > 300 ? 2.5 : 4, point.shape),
    );
    context.fillStyle = colour + "dd";
    context.fill();
  }
  const padded = ([low, high]) => [low - (high - low) / 20, high + (high - low) / 20];
  const plot = new Plot(parent, {
    id,
    height,
    title,
    key,
    xLabel,
    yLabel,
    zoomY: true,
    x: new Span(padded(extent(xs))),
    y: new Span(padded(extent(ys))),
    describe: (...at) => nearest(...at) && `${nearest(...at).name}\n${nearest(...at).group}`,
    click: (x, y, own, event) =>
      host.select([...(event.shiftKey ? host.selected : []), ...[nearest(x, y, own)?.name].filter(Boolean)]),
    paint(context) {
      groups.forEach((group) => paintGroup(context, plot, group));
      context.beginPath();
      points
        .filter((point) => host.selected.has(point.name))
        .forEach((point) => plot.mark(plot.px(point.x), plot.py(point.y), 8));
      context.strokeStyle = "#000000";
      context.stroke();
    },
  });
  host.listeners.push(() => plot.redraw());
  return (labels, shapeLabels = null) => {
    points.forEach((point, i) => (point.group = labels[i]));
    const distinct = inOrder(labels);
    // Many values, such as dates, are shaded in their order.
    const shade = (along) =>
      "#" +
      [230 * along, 114 + 45 * along, 178 * (1 - along)]
        .map((part) => Math.round(part).toString(16).padStart(2, "0"))
        .join("");
    const many = distinct.length > MOST_GROUPS;
    groups = distinct.map((label, i) => ({
      label,
      members: points.filter((point) => point.group === label),
      colour: many ? shade(i / distinct.length) : COLOURS[i % COLOURS.length],
      shape: many ? 0 : i,
    }));
    const shapes = shapeLabels ? inOrder(shapeLabels) : [];
    groups.forEach((group) => group.members.forEach((point) => (point.shape = group.shape)));
    shapeLabels?.forEach((label, i) => (points[i].shape = shapes.indexOf(label)));
    key.replaceChildren();
    addKey(key, [
      ...(many ? [groups[0], groups.at(-1)] : groups).map((group) => [
        shapeLabels ? "━" : SHAPES[group.shape % SHAPES.length],
        group.colour,
        group.label || "none",
      ]),
      ...shapes.map((label, i) => [SHAPES[i], "#444444", label || "none"]),
    ]);
    plot.redraw();
  };
}
