// Says in a few sentences what was read, how well it aligned, and what needs a look.
const GRADES = {
  sound: "The alignment looks sound.",
  "mostly-sound": "The alignment is mostly sound, and needs a look in places.",
  check: "Check this alignment before you use it.",
};
const FLAG_WORDS = {
  "poor-fit": "fitting the others poorly",
  "other-unit": "in another unit of time",
  unrelated: "sharing almost nothing with the rest",
  ambiguous: "fitting as well at another shift",
  "ends-early": "ending early",
  "few-peaks": "with few peaks, like a blank",
  faint: "with faint peaks, like a failed injection",
};

function addVerdict(parent) {
  const say = (text) => add(parent, "p", text);
  const peaks = samples.reduce((sum, sample) => sum + sample.rt.length, 0);
  const lone = features.filter((feature) => feature.members.length === 1).length;
  const flagged = (flag) => samples.filter((sample) => sample.flags.includes(flag)).map((sample) => sample.name);
  const troubled = new Set(["poor-fit", "unrelated", "ambiguous"].flatMap(flagged)).size;
  add(say(""), "b", peaks ? GRADES[data.grade] : "There is nothing to align.");
  parent.lastChild.append(
    ` ${count(samples.length, "sample")} with ${count(peaks, "peak")} gave ${count(features.length, "feature")}${lone && samples.length > 1 ? `, ${lone} of them in one sample only` : ""}.`,
  );
  const listed = data.queue.reduce((sum, item) => sum + item.weight, 0);
  if (data.queue.length)
    say(
      `About ${percent(data.doubted)} of the area is in doubt${troubled ? ", not counting the samples named below" : ""}. The ${count(data.queue.length, "item")} below hold ${Math.round((100 * listed) / data.doubted)}% of that doubt.`,
    );
  if (!data.corrected && peaks)
    say("The classic method corrects no drift, and its doubts are only judged by distance.");
  const batches = new Set(samples.map((sample) => sample.batch).filter(Boolean)).size;
  if (batches > 1)
    say(
      `The runs fall into ${batches} batches by their drift. Check below that their composition does not follow the batches.`,
    );
  const odd = Object.entries(FLAG_WORDS).filter(([flag]) => flagged(flag).length);
  if (odd.length)
    say(
      "Look at " +
        odd
          .map(([flag, words]) => `${count(flagged(flag).length, "sample")} ${words} (${some(flagged(flag))})`)
          .join("; ") +
        ".",
    );
  if (data.warnings.length) {
    const details = add(parent, "details");
    add(details, "summary", count(data.warnings.length, "warning"));
    data.warnings.forEach((warning) => add(details, "p", warning, "warning"));
  }
}
