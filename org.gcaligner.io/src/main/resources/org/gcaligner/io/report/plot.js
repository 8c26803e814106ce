// Canvas plots with axes, hovering and zooming. Plots that share a Span zoom together.
const ZOOM_HELP = "Drag to zoom; double-click to zoom out.";

// In pixels. A flatter box zooms in x alone.
const LEAST_BOX_HEIGHT = 12;
// About that of a letter, in pixels.
const LETTER_WIDTH = 6.2;

class Span {
  constructor(whole) {
    this.plots = [];
    this.reset(whole);
  }

  reset(whole = this.whole) {
    this.whole = whole;
    this.set(...whole);
  }

  set(from, to) {
    [this.from, this.to] = [from, to];
    this.plots.forEach((plot) => plot.redraw());
  }
}

function ticks(from, to, count, least = 0) {
  const rough = Math.abs(to - from) / count,
    power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(least, power * [1, 2, 5, 10].find((factor) => factor * power >= rough));
  const values = [];
  for (let i = Math.ceil(Math.min(from, to) / step); i * step <= Math.max(from, to); i++) values.push(i * step);
  return values;
}

class Plot {
  // Options: id, height, x and y (Spans), title, xLabel, yLabel and paint. Optional are key (an element with a legend),
  // xNames (the categories at 1, 2 and so on), yName, yLog, zoomY, describe and click. A title may be a function.
  constructor(parent, options) {
    Object.assign(this, { left: 76, top: 6, xNames: [], edited: {}, describe: () => "", click: () => {} }, options);
    const frame = add(parent, "div", "", "plot");
    this.canvas = add(frame, "canvas");
    add(frame, "button", "SVG").onclick = () => download(this.id + ".svg", "image/svg+xml", this.svg());
    this.addTitleEditor(frame);
    this.canvas.id = this.id;
    this.canvas.style.height = this.height + "px";
    this.canvas.setAttribute("role", "img");
    this.canvas.setAttribute("aria-label", `${this.label("yLabel")} against ${this.label("xLabel")}`);
    this.bottom = this.height - 34;
    this.x.plots.push(this);
    this.y.plots.push(this);
    this.listen();
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  // What the user typed, or else the plot's own text.
  label(name) {
    const own = this[name] ?? "";
    return this.edited[name] ?? (typeof own === "function" ? own() : own);
  }

  addTitleEditor(frame) {
    const toggle = add(frame, "button", "Titles", "titles");
    const editor = Object.assign(add(frame, "div", "", "editor"), { hidden: true });
    const fields = Object.entries({ title: "Title", xLabel: "x axis", yLabel: "y axis" }).map(([name, text]) => {
      const input = Object.assign(add(add(editor, "label", text + " "), "input"), { id: `${this.id}-${name}`, name });
      input.oninput = () => {
        this.edited[name] = input.value;
        this.redraw();
      };
      return input;
    });
    toggle.onclick = () => {
      fields.forEach((input) => (input.value = this.label(input.name)));
      editor.hidden = !editor.hidden;
    };
  }

  px(x) {
    return this.left + ((x - this.x.from) / (this.x.to - this.x.from)) * (this.right - this.left);
  }
  py(y) {
    return this.bottom - ((y - this.y.from) / (this.y.to - this.y.from)) * (this.bottom - this.top);
  }
  xAt(event) {
    return this.x.from + ((event.offsetX - this.left) / (this.right - this.left)) * (this.x.to - this.x.from);
  }
  yAt(event) {
    return this.y.from + ((this.bottom - event.offsetY) / (this.bottom - this.top)) * (this.y.to - this.y.from);
  }

  listen() {
    let start = null,
      picture = null;
    this.canvas.onpointerdown = (event) => {
      start = { offsetX: event.offsetX, offsetY: event.offsetY };
      picture = this.context.getImageData(0, 0, this.canvas.width, this.canvas.height);
      this.canvas.setPointerCapture(event.pointerId);
    };
    this.canvas.onpointermove = (event) => {
      if (!start) return showTooltip(event, this.describe(this.xAt(event), this.yAt(event), this));
      this.context.putImageData(picture, 0, 0);
      this.context.fillStyle = "#0072b233";
      const [from, to] = this.zoomY ? [start.offsetY, event.offsetY] : [this.top, this.bottom];
      this.context.fillRect(start.offsetX, from, event.offsetX - start.offsetX, to - from);
    };
    this.canvas.onpointerup = (event) => {
      // An axis that runs downwards, as that of the samples does, stays so.
      const zoom = (span, a, b) => span.set(...[a, b].sort((p, q) => (p - q) * (span.to - span.from)));
      if (start && Math.abs(event.offsetX - start.offsetX) > 4) {
        const heights = [this.yAt(start), this.yAt(event)];
        // Zooming in x may fit y anew, so it comes first.
        zoom(this.x, this.xAt(start), this.xAt(event));
        if (this.zoomY && Math.abs(event.offsetY - start.offsetY) > LEAST_BOX_HEIGHT) zoom(this.y, ...heights);
      } else {
        this.click(this.xAt(event), this.yAt(event), this, event);
        this.redraw();
      }
      start = null;
    };
    this.canvas.onpointerleave = (event) => showTooltip(event, "");
    this.canvas.ondblclick = () => [this.x, this.y].forEach((span) => span.reset());
  }

  redraw() {
    if (this.pending) return;
    this.pending = requestAnimationFrame(() => {
      this.pending = 0;
      this.draw();
    });
  }

  draw() {
    const width = this.canvas.clientWidth;
    this.right = width - 10;
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = this.height * devicePixelRatio;
    const context = this.canvas.getContext("2d");
    context.scale(devicePixelRatio, devicePixelRatio);
    if (width) this.drawOn(context);
  }

  // A saved figure stands alone, under its title and above its legend.
  svg() {
    const [width, titleHeight, lineHeight] = [this.canvas.clientWidth, 24, 16];
    const title = this.label("title");
    const legend = [];
    let [x, y] = [this.left, this.height + lineHeight];
    for (const [symbol, colour, text] of this.key?.entries ?? []) {
      const needed = 30 + LETTER_WIDTH * text.length;
      if (x > this.left && x + needed > width) [x, y] = [this.left, y + lineHeight];
      legend.push({ symbol, colour, text, x, y });
      x += needed;
    }
    const widest = Math.max(
      width,
      20 + LETTER_WIDTH * title.length,
      ...legend.map((own) => own.x + 30 + LETTER_WIDTH * own.text.length),
    );
    const drawing = new SvgContext(widest, titleHeight + (legend.length ? y + 8 : this.height));
    Object.assign(drawing, { fillStyle: "#000000", textAlign: "center" }).fillText(title, widest / 2, 15);
    drawing.translate(0, titleHeight);
    this.drawOn(drawing);
    for (const entry of legend) {
      Object.assign(drawing, { fillStyle: entry.colour, textAlign: "left" }).fillText(entry.symbol, entry.x, entry.y);
      Object.assign(drawing, { fillStyle: "#222222" }).fillText(entry.text, entry.x + 15, entry.y);
    }
    this.context = this.canvas.getContext("2d");
    return drawing.toString();
  }

  drawOn(context) {
    this.context = context;
    const longest = LETTER_WIDTH * Math.max(0, ...this.xNames.map((name) => name.length));
    // Names that would overlap stand upright, and the plot makes room for them.
    this.upright = longest > this.px(1) - this.px(0) - 4 && longest > 0;
    this.bottom = this.height - (this.upright ? 26 + Math.min(longest, this.height / 3) : 34);
    this.drawAxes(context);
    context.save();
    context.beginPath();
    context.rect(this.left, this.top, this.right - this.left, this.bottom - this.top);
    context.clip();
    this.paint(context, this);
    context.restore();
  }

  drawAxes(context) {
    context.font = "11px system-ui, sans-serif";
    context.fillStyle = "#444";
    context.strokeStyle = "#bbb";
    context.strokeRect(this.left - 0.5, this.top - 0.5, this.right - this.left + 1, this.bottom - this.top + 1);
    context.textAlign = "center";
    for (const x of ticks(
      this.x.from,
      this.x.to,
      this.xNames.length ? this.right / 14 : Math.max(2, this.right / 90),
      this.xNames.length ? 1 : 0,
    )) {
      context.fillRect(this.px(x), this.bottom, 1, 4);
      this.drawTickName(context, this.px(x), this.xNames.length ? (this.xNames[x - 1] ?? "") : short(x, 8));
    }
    context.fillText(this.label("xLabel"), (this.left + this.right) / 2, this.height - 4);
    context.textAlign = "right";
    for (const y of ticks(this.y.from, this.y.to, this.height / 35, this.yName ? 1 : 0)) {
      const number = this.yLog ? short(10 ** y, 2) : Math.abs(y) >= 1e5 ? y.toExponential(1) : short(y, 6);
      context.fillText(this.yName ? this.yName(Math.round(y)) : number, this.left - 4, this.py(y) + 4, this.left - 20);
    }
    context.save();
    context.rotate(-Math.PI / 2);
    context.textAlign = "center";
    context.fillText(this.label("yLabel"), -(this.top + this.bottom) / 2, 10);
    context.restore();
  }

  drawTickName(context, x, name) {
    if (!this.upright) return context.fillText(name, x, this.bottom + 15);
    const room = Math.floor((this.height - this.bottom - 25) / LETTER_WIDTH);
    context.save();
    context.rotate(-Math.PI / 2);
    context.textAlign = "right";
    context.fillText(name.length > room ? name.slice(0, room - 1) + "…" : name, -this.bottom - 6, x + 4);
    context.restore();
    context.textAlign = "center";
  }

  // Writes a label unless it would run into one of those taken, to which it is then added.
  writeIfFree(text, x, y, taken) {
    const box = { x, y, half: (LETTER_WIDTH * text.length) / 2 };
    if (taken.some((other) => Math.abs(other.x - x) < other.half + box.half + 2 && Math.abs(other.y - y) < 11)) return;
    taken.push(box);
    this.context.fillText(text, x, y);
  }

  line(xs, ys, colour, width = 1) {
    const context = this.context;
    context.beginPath();
    xs.forEach((x, i) => context.lineTo(this.px(x), this.py(ys[i])));
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke();
  }

  // Paints many small rectangles straight into pixels, which is far quicker than one call each.
  raster(paint) {
    if (this.context instanceof SvgContext) return this.vectors(paint);
    const scale = devicePixelRatio;
    const width = Math.max(1, Math.round((this.right - this.left) * scale)),
      height = Math.round((this.bottom - this.top) * scale);
    const image = new ImageData(width, height),
      pixels = new Uint32Array(image.data.buffer);
    paint((x, y, w, h, colour) => {
      const left = Math.round((x - this.left) * scale),
        top = Math.round((y - this.top) * scale);
      const right = Math.min(width, left + Math.max(1, Math.round(w * scale))),
        end = Math.min(height, top + Math.max(1, Math.round(h * scale)));
      for (let row = Math.max(0, top); row < end; row++) {
        for (let column = Math.max(0, left); column < right; column++) pixels[row * width + column] = colour;
      }
    });
    this.context.putImageData(image, Math.round(this.left * scale), Math.round(this.top * scale));
  }

  vectors(paint) {
    const paths = new Map();
    paint((x, y, w, h, colour) => {
      this.context.path = paths.get(colour) ?? "";
      if (x + w > this.left && x < this.right) this.context.rect(x, y, w, h);
      paths.set(colour, this.context.path);
    });
    for (const [colour, path] of paths) {
      Object.assign(this.context, {
        path,
        fillStyle: `rgb(${colour & 255},${(colour >> 8) & 255},${(colour >> 16) & 255})`,
      });
      this.context.fill();
    }
  }

  // Adds a mark to the current path. Shapes tell groups apart where colours do not.
  mark(x, y, radius, shape = 0) {
    const corners = [0, 4, 3, 4, 3][shape % 5];
    const turn = [0, 0.125, 0.75, 0, 0.25][shape % 5];
    const corner = (k) =>
      [Math.cos, Math.sin].map((side, axis) => [x, y][axis] + 1.25 * radius * side(2 * Math.PI * (turn + k / corners)));
    this.context.moveTo(...(corners ? corner(0) : [x + radius, y]));
    if (!corners) this.context.arc(x, y, radius, 0, 2 * Math.PI);
    for (let k = 1; k <= corners; k++) this.context.lineTo(...corner(k));
  }
}

const SHAPES = ["●", "■", "▲", "◆", "▼"];

const pixel = (red, green, blue) => ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0;
const pixelOf = (hex) => pixel(...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)));
