// Unpacks and draws the traces that a page holds.
class TraceView {
  constructor(sketch) {
    Object.assign(this, sketch);
  }

  // Unpacked only when it is first shown.
  get values() {
    if (!this.unpacked) {
      const bytes = atob(this.levels);
      this.unpacked = Float64Array.from({ length: bytes.length / 2 }, (_, i) => {
        return (
          this.low + this.unit * Math.sinh(this.step * (bytes.charCodeAt(2 * i) + 256 * bytes.charCodeAt(2 * i + 1)))
        );
      });
    }
    return this.unpacked;
  }

  pointAt(time) {
    const last = this.values.length - 1;
    return Math.max(0, Math.min(last, Math.round(((time - this.from) / (this.to - this.from)) * last)));
  }

  timeOf(point) {
    return this.from + (point * (this.to - this.from)) / (this.values.length - 1);
  }

  between(from, to) {
    return this.values.subarray(this.pointAt(from), this.pointAt(to) + 1);
  }

  // Fills the curve of a compound that was parted from its neighbours. Returns false for a peak that has none.
  paintComponent(plot, index, colour, shift = 0, base = 0) {
    const [start, end, level, height, , curve] = this.components[index] ?? [];
    if (!curve?.length) return false;
    if (end - shift < plot.x.from || start - shift > plot.x.to) return true;
    const times = curve.map((_, i) => start - shift + (i * (end - start)) / (curve.length - 1));
    plot.line(
      times,
      curve.map((share) => level - base + (height * share) / 1000),
      colour,
    );
    plot.context.fillStyle = colour + "44";
    plot.context.fill();
    return true;
  }

  // Adds the signal to the current path, with no more than the lowest and highest point per pixel.
  follow(plot, from, to, shift = 0, base = 0) {
    const [values, first, last] = [this.values, this.pointAt(from), this.pointAt(to)];
    const bunch = Math.max(1, Math.floor((last - first) / (plot.px(to) - plot.px(from))));
    for (let point = first; point <= last; point += bunch) {
      const own = values.subarray(point, Math.min(last + 1, point + bunch));
      const x = plot.px(this.timeOf(point) - shift);
      for (const y of bunch > 1 ? [Math.min(...own), Math.max(...own)] : own) plot.context.lineTo(x, plot.py(y - base));
    }
  }
}
