// What all reports share. Text reaches the page through textContent only, never as markup.
const data = JSON.parse(document.getElementById("data").textContent);

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000"];
const GREY = "#999999";

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className;
  return element;
}

const short = (value, digits = 4) => (value === null ? "n.a." : String(Number(value.toPrecision(digits))));

function extent(values) {
  let low = Infinity,
    high = -Infinity;
  for (const value of values) {
    if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [0, 1];
  const margin = (high - low) * 0.02 || 0.5;
  return [low - margin, high + margin];
}

function showSummary(parent, figures) {
  parent.replaceChildren();
  for (const [label, value] of figures) {
    const figure = add(parent, "span");
    add(figure, "b", value);
    figure.append(label);
  }
}

function addHead() {
  const summary = add(document.body, "div", "", "summary");
  data.warnings.forEach((warning) => add(document.body, "p", warning, "warning"));
  return summary;
}

function addSection(parent, title, help) {
  add(parent, "h2", title);
  return add(parent, "p", help);
}

function addChooser(label, names, choose) {
  const select = add(add(document.body, "label", label + " "), "select");
  names.forEach((name) => add(select, "option", name));
  select.onchange = () => choose(select.selectedIndex);
  return select;
}

function addKey(parent, entries) {
  for (const [symbol, colour, label] of entries) {
    const key = add(parent, "span", "", "key");
    add(key, "span", symbol + " ").style.color = colour;
    key.append(label);
  }
}

function addList(parent, id, headings, items, cells, choose) {
  if (!items.length) return add(parent, "p", "None.");
  const table = add(add(parent, "div", "", "list"), "table");
  table.id = id;
  const head = add(add(table, "thead"), "tr");
  headings.forEach((heading) => add(head, "th", heading));
  const body = add(table, "tbody");
  for (const item of items) {
    const row = add(body, "tr");
    cells(item).forEach((cell) => add(row, "td", cell));
    row.tabIndex = 0;
    row.onclick = () => choose(item);
    row.onkeydown = (event) => event.key === "Enter" && choose(item);
  }
}

const tooltip = add(document.body, "div", "", "tooltip");
tooltip.hidden = true;

function showTooltip(event, text) {
  tooltip.hidden = !text;
  tooltip.textContent = text || "";
  tooltip.style.left = Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20) + "px";
  tooltip.style.top = Math.min(event.clientY + 14, innerHeight - tooltip.offsetHeight - 4) + "px";
}
