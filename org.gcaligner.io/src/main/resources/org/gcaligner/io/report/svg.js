// Stands in for a canvas's context while a plot draws itself, and records it as SVG.
class SvgContext {
  constructor(width, height) {
    this.root = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    this.parent = this.root;
    this.root.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.root.setAttribute("font-family", "sans-serif");
    this.root.setAttribute("font-size", "11");
    Object.assign(this, { lineWidth: 1, textAlign: "left", path: "", saved: [] });
    this.put("rect", { width, height, fill: "#ffffff" });
  }

  put(tag, attributes) {
    const element = this.parent.appendChild(document.createElementNS(this.root.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) {
      // Drawing programs do not know a colour's fourth byte.
      const translucent = /^#[\da-f]{8}$/.test(value);
      if (translucent) element.setAttribute(name + "-opacity", short(parseInt(value.slice(7), 16) / 255, 2));
      element.setAttribute(
        name,
        translucent ? value.slice(0, 7) : typeof value === "number" ? value.toFixed(2) : value,
      );
    }
    return element;
  }

  save() {
    this.saved.push(this.parent);
  }
  restore() {
    this.parent = this.saved.pop();
  }
  rotate(angle) {
    this.parent = this.put("g", { transform: `rotate(${(angle * 180) / Math.PI})` });
  }
  translate(x, y) {
    this.parent = this.put("g", { transform: `translate(${x} ${y})` });
  }
  beginPath() {
    this.path = "";
  }
  closePath() {
    this.path += "Z";
  }
  moveTo(x, y) {
    this.path += `M${x.toFixed(2)} ${y.toFixed(2)}`;
  }
  lineTo(x, y) {
    this.path += `${this.path ? "L" : "M"}${x.toFixed(2)} ${y.toFixed(2)}`;
  }
  rect(x, y, w, h) {
    this.moveTo(x, y);
    this.path += `h${w.toFixed(2)}v${h.toFixed(2)}h${(-w).toFixed(2)}Z`;
  }
  // Only whole ones are drawn.
  ellipse(x, y, across, up) {
    this.moveTo(x - across, y);
    this.path += `a${across} ${up} 0 1 0 ${2 * across} 0a${across} ${up} 0 1 0 ${-2 * across} 0`;
  }
  arc(x, y, radius) {
    this.ellipse(x, y, radius, radius);
  }
  fill() {
    this.put("path", { d: this.path, fill: this.fillStyle });
  }
  stroke() {
    this.put("path", { d: this.path, fill: "none", stroke: this.strokeStyle, "stroke-width": this.lineWidth });
  }
  fillRect(x, y, width, height) {
    this.put("rect", { x, y, width, height, fill: this.fillStyle });
  }
  strokeRect(x, y, width, height) {
    this.put("rect", { x, y, width, height, fill: "none", stroke: this.strokeStyle });
  }

  fillText(text, x, y) {
    // XML has no place for control characters, not even escaped.
    const legal = String(text).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
    const anchor = { left: "start", center: "middle", right: "end" }[this.textAlign];
    this.put("text", { x, y, fill: this.fillStyle, "text-anchor": anchor }).textContent = legal;
  }

  clip() {
    this.put("clipPath", { id: "inside" }).append(this.put("path", { d: this.path }));
    this.parent = this.put("g", { "clip-path": "url(#inside)" });
  }

  toString() {
    return new XMLSerializer().serializeToString(this.root);
  }
}
