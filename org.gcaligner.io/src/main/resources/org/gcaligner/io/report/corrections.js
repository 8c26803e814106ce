// Makes corrections on the page, and writes them down in the form that the alignment editor reads.
// The corrections that this alignment has had already. They are saved again, so that one file holds all rounds.
const earlierRows = embedded("earlier") ?? [];

const corrections = {
  // Each step has its rows, its changes to the page's data, and the number of the queue's item that it settles.
  steps: [],
  listeners: [],

  // The work changes the peaks through the methods below. It is one step, however many rows it makes.
  step(work, item = -1) {
    this.restore();
    const sums = summedPieces();
    this.steps.push({ rows: [], changes: [], item });
    work();
    sums.forEach((sum) => this.keepTogether(sum));
    if (!this.steps.at(-1).rows.length) this.steps.pop();
    this.changed();
  },

  // Returns the step.
  undo() {
    this.restore();
    const step = this.steps.pop();
    step?.changes.toReversed().forEach((change) => enact(change, change.before));
    this.changed();
    return step;
  },

  change(change) {
    this.steps.at(-1).changes.push(change);
    enact(change, change.after);
  },

  // Takes over the stored steps, to which another tab may have added.
  restore() {
    const steps = stored.read() ?? this.steps;
    if (JSON.stringify(steps) === JSON.stringify(this.steps)) return;
    this.steps
      .flatMap((step) => step.changes)
      .toReversed()
      .forEach((change) => enact(change, change.before));
    this.steps = steps;
    this.steps.forEach((step) => step.changes.forEach((change) => enact(change, change.after)));
    indexMembers();
  },

  changed() {
    indexMembers();
    stored.write(this.steps);
    this.listeners.forEach((listener) => listener());
  },

  get rows() {
    return this.steps.flatMap((step) => step.rows);
  },

  get text() {
    const quoted = (cell) => (/["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    return [["action", "sample", "rt", "to_sample", "to_rt", "name", "area", "to_area"], ...earlierRows, ...this.rows]
      .map((row) => row.map(quoted).join("\t") + "\n")
      .join("");
  },

  record(action, peak, target = null, name = "") {
    const address = (own) => (own ? [own.sample.name, String(own.sample.rt[own.i])] : ["", ""]);
    const area = (own) => String(own?.sample.area[own.i] ?? "");
    this.steps.at(-1).rows.push([action, ...address(peak), ...address(target), name, area(peak), area(target)]);
  },

  place({ sample, i }, feature, summed = false) {
    const before = [sample.feature[i], sample.summed.has(i)];
    this.change({ kind: "peak", row: sample.row, i, before, after: [feature ? feature.number : -1, summed] });
  },

  accept(peaks, wholes) {
    wholes
      .filter((feature) => feature.members.length)
      .forEach((feature) => this.record("accept-feature", feature.members[0]));
    peaks.filter((peak) => !wholes.includes(featureOf(peak))).forEach((peak) => this.record("accept", peak));
  },

  // Where the sample has a peak in that feature already, the two trade places.
  move(peak, feature) {
    const from = featureOf(peak);
    if (from === feature || !feature.members.length) return;
    const holder = feature.members.find((member) => member.sample === peak.sample);
    const stays = !peak.sample.summed.has(peak.i) && from?.members.find((member) => member.sample !== peak.sample);
    this.record("move", peak, feature.members[0]);
    this.place(peak, feature);
    if (holder && stays) {
      this.record("move", holder, stays);
      this.place(holder, from);
    } else if (holder) this.splitOff([holder]);
    indexMembers();
  },

  // Peaks whose sample is in both stay where they are. Returns a sentence on those, or nothing.
  merge(from, into) {
    const taken = new Set(into.members.map((member) => member.sample));
    const free = from.members.filter((member) => !taken.has(member.sample));
    const stayed = from.members.length - free.length;
    const note = stayed
      ? `${count(free.length, "peak")} moved. ${stayed} stayed in ${from.name}, because their samples have a peak in ${into.name} already.`
      : "";
    if (!free.length || !into.members.length) return note;
    if (free.length === from.members.length) this.record("merge", free[0], into.members[0]);
    else free.forEach((peak) => this.record("move", peak, into.members[0]));
    free.forEach((peak) => this.place(peak, into));
    return note;
  },

  sum(peak, feature) {
    const whole = feature.members.find((member) => member.sample === peak.sample && !samePeak(member, peak));
    if (!whole) return;
    this.record("sum", peak, whole);
    this.place(peak, feature, true);
  },

  // A summed piece goes where its peak went, or part of that peak's area would stay in the old feature.
  keepTogether({ piece, whole, feature }) {
    const stayed = piece.sample.summed.has(piece.i) && featureOf(piece) === feature;
    if (!stayed || featureOf(whole) === feature) return;
    if (featureOf(whole)) {
      this.record("sum", piece, whole);
      this.place(piece, featureOf(whole), true);
    } else this.exclude([piece], "exclude");
  },

  splitOff(peaks) {
    const position = peaks.reduce((sum, { sample, i }) => sum + sample.corrected[i], 0) / peaks.length;
    const plain = data.unit === "min" ? "rt_" + position.toFixed(3) : "ri_" + position.toFixed(1);
    let name = plain;
    for (let copy = 2; features.some((feature) => feature.name === name); copy++) name = `${plain}_${copy}`;
    this.change({ kind: "feature", before: null, after: { name, position } });
    const feature = features.at(-1);
    for (const peak of peaks) {
      this.record("split", peak, null, name);
      this.place(peak, feature);
    }
  },

  exclude(peaks, action) {
    this.record(action, peaks[0]);
    peaks.forEach((peak) => this.place(peak, null));
  },

  rename(feature, name) {
    if (!name || !feature.members.length || features.some((other) => other.name === name)) return;

    this.record("name", feature.members[0], null, name);
    this.change({ kind: "name", number: feature.number, before: feature.name, after: name });
  },
};

// Sets what a change is about to its state before or after.
function enact({ kind, row, i, number }, state) {
  if (kind === "name") features[number].name = state;
  else if (kind === "peak") {
    samples[row].feature[i] = state[0];
    samples[row].summed[state[1] ? "add" : "delete"](i);
  } else if (state) features.push({ ...state, number: features.length, members: [], compound: "", spectrum: [] });
  else features.pop();
}

// The steps outlive a reload, under a key that only this very alignment has.
const stored = {
  key: "gcaligner-corrections-" + checksum(document.getElementById("data").textContent),

  // Null if nothing could be stored.
  read() {
    if (this.failed) return null;
    try {
      return JSON.parse(localStorage.getItem(this.key)) ?? [];
    } catch {
      // A sandboxed frame has no storage. Its name outlives its own reload, and its history that of the page around it.
      if (window.name.startsWith(this.key)) return JSON.parse(window.name.slice(this.key.length));
      return history.state?.[this.key] ?? null;
    }
  },

  write(steps) {
    try {
      if (steps.length) localStorage.setItem(this.key, JSON.stringify(steps));
      else localStorage.removeItem(this.key);
    } catch (error) {
      // A full storage would give back older steps.
      this.failed = error.name === "QuotaExceededError";
      window.name = this.key + JSON.stringify(steps);
      history.replaceState({ [this.key]: steps }, "");
    }
  },
};

addEventListener("storage", ({ key }) => {
  if (key !== stored.key) return;
  corrections.restore();
  corrections.listeners.forEach((listener) => listener());
});

function checksum(text) {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (Math.imul(sum, 31) + text.charCodeAt(i)) | 0;
  return `${text.length}-${sum}`;
}

corrections.restore();

function addCorrections(parent) {
  const help = addSection(parent, "Corrections", "");
  const apply = Object.assign(add(parent, "button", "Apply"), { id: "apply" });
  const save = add(parent, "button", "Save as corrections.tsv");
  const text = Object.assign(add(parent, "textarea"), { id: "corrections", rows: 4, readOnly: true });
  save.onclick = () => download("corrections.tsv", "text/tab-separated-values", corrections.text);
  apply.onclick = async () => {
    apply.disabled = true;
    const error = await host.apply(corrections.text);
    if (!error) corrections.steps = [];
    corrections.changed();
    help.textContent = error
      ? `Not applied. ${error}`
      : "Applied. They are now among the node's settings, and are saved with the workflow.";
    help.className = error ? "warning" : "";
  };
  function show() {
    apply.hidden = !(data.editable && host.config) || Boolean(host.config.writeProtected);
    apply.disabled = save.disabled = !corrections.rows.length;
    text.value = corrections.text;
    help.className = "";
    const where = !host.config
      ? data.editable
        ? "Copy them, and paste them into this node's dialog."
        : earlierRows.length
          ? `The file also holds the ${earlierRows.length} earlier ones. Give it to 'gcaligner edit' with the table as it was before those.`
          : "Save them, and give the file to 'gcaligner edit'."
      : apply.hidden
        ? "To keep corrections, make them in the view of a GC Alignment Editor."
        : "Apply executes the node again with them.";
    help.textContent = `${count(corrections.rows.length, "row")} so far. ${where}`;
  }
  corrections.listeners.push(show);
  host.listeners.push(show);
  show();
}
