// What all reports share. Text reaches the page through textContent only, never as markup.
const embedded = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");
const data = embedded("data");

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

function addChooser(label, names, choose, parent = document.body) {
  const select = add(add(parent, "label", label + " "), "select");
  names.forEach((name) => add(select, "option", name));
  select.onchange = () => choose(select.selectedIndex);
  return select;
}

// The parent keeps the entries, so that a saved figure can draw them.
function addKey(parent, entries) {
  parent.entries = entries;
  for (const [symbol, colour, label] of entries) {
    const key = add(parent, "span", "", "key");
    add(key, "span", symbol + " ").style.color = colour;
    key.append(label);
  }
  return parent;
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

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const percent = (share) => (share === null ? "" : short(100 * share, share < 0.1 ? 2 : 3) + "%");
const some = (names) => names.slice(0, 4).join(", ") + (names.length > 4 ? ` and ${names.length - 4} more` : "");

function download(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
}

function addCopyable(parent, id, text, rows) {
  const area = Object.assign(add(parent, "textarea"), { id, rows, readOnly: true, value: text });
  add(parent, "button", "Copy").onclick = () => {
    area.select();
    document.execCommand("copy");
  };
  return area;
}

addEventListener("DOMContentLoaded", () => {
  if (!embedded("methods")) return;
  addSection(document.body, "Methods", "What is known of how this result was made, for a methods section.");
  addCopyable(document.body, "methods-text", embedded("methods"), 8);
});

// Whether a cell holds the text. A number is also found by its rounded value, as 12.047 is by 12.05.
function holds(cell, text) {
  const decimals = /^\d+\.(\d+)$/.exec(text)?.[1].length;
  const near = typeof cell === "number" && decimals && Math.abs(cell - Number(text)) <= 10 ** -decimals;
  return (
    near ||
    String(cell ?? "")
      .toLowerCase()
      .includes(text)
  );
}

// A list that can be searched, and sorted by a click on a heading. Cells that are numbers sort as numbers.
// Returns a function that shows it anew, with other items if it is given any.
function addTable(parent, id, headings, items, cells, choose = () => {}) {
  const SHOWN = 300;
  const search = Object.assign(add(parent, "input"), { type: "search", placeholder: "Search", id: id + "-search" });
  const box = add(parent, "div");
  let rows = [];
  let [column, direction] = [-1, 1];
  const missing = (cell) => cell === null || cell === "";
  const compare = (a, b) =>
    missing(a) - missing(b) ||
    direction * (typeof a === "number" ? a - b : String(a).localeCompare(b, "en", { numeric: true }));
  function show() {
    const found = rows.filter((row) => row.cells.some((cell) => holds(cell, search.value.trim().toLowerCase())));
    if (column >= 0) found.sort((a, b) => compare(a.cells[column], b.cells[column]));
    box.replaceChildren();
    const marked = headings.map((heading, i) => heading + (i === column ? (direction > 0 ? " ▲" : " ▼") : ""));
    const text = (cell) => (typeof cell === "number" ? short(cell, 5) : (cell ?? ""));
    addList(
      box,
      id,
      marked,
      found.slice(0, SHOWN),
      (row) => row.cells.map(text),
      (row) => choose(row.item),
    );
    if (found.length > SHOWN) add(box, "p", `The first ${SHOWN} of ${found.length}. Search or sort to see others.`);
    box.querySelectorAll("th").forEach((heading, i) => {
      heading.onclick = () => {
        [column, direction] = [i, i === column ? -direction : 1];
        show();
      };
    });
  }
  function refresh(current = items) {
    rows = current.map((item) => ({ item, cells: cells(item) }));
    show();
  }
  search.oninput = show;
  refresh();
  return refresh;
}
