// The list of what to check, and the keys that settle each item.
const queue = data.queue.map((item) => ({
  ...item,
  features: item.features.map((number) => features[number]),
  wholes: item.wholes.map((number) => features[number]),
  peaks: item.peaks.map(([row, i]) => ({ sample: samples[row], i })),
  doubts: item.doubts.map((doubt) => ({
    ...doubt,
    feature: features[doubt.feature],
    other: features[doubt.other],
    peak: doubt.sample < 0 ? null : { sample: samples[doubt.sample], i: doubt.peak },
  })),
}));

// The later of the two tightest groups of a feature's peaks.
function laterHalf(feature) {
  const time = ({ sample, i }) => sample.corrected[i];
  const sorted = feature.members.toSorted((a, b) => time(a) - time(b));
  const total = sorted.reduce((sum, peak) => sum + time(peak), 0);
  let [early, best, highest] = [0, 1, 0];
  for (let cut = 1; cut < sorted.length; cut++) {
    early += time(sorted[cut - 1]);
    const separation = ((total - early) / (sorted.length - cut) - early / cut) ** 2 * cut * (sorted.length - cut);
    if (separation > highest) [best, highest] = [cut, separation];
  }
  return sorted.slice(best);
}

// What may be wrong, and the correction for it if there is one.
function alternative({ kind, feature, other, peak }) {
  const where = peak && `The peak of ${peak.sample.name} at ${peak.sample.rt[peak.i]} min`;
  const [small, large] = [feature, other].sort((a, b) => a.members.length - b.members.length);
  return {
    move: () =>
      other === feature
        ? ["unsure peaks", `${where} fits ${feature.name} poorly, but no neighbouring feature is free for it.`, null]
        : [
            "unsure peaks",
            `${where} is in ${feature.name}, and could belong to ${other.name}.`,
            () => corrections.move(peak, other),
          ],
    merge: () => [
      "one compound?",
      `No sample holds both ${feature.name} and ${other.name}, so they may be one.`,
      () => corrections.merge(small, large),
    ],
    split: () => [
      "two compounds?",
      `${feature.name} has two groups of times, so it may be two compounds.`,
      () => laterHalf(feature).length && corrections.splitOff(laterHalf(feature)),
    ],
    sum: () => [
      "peak cut in two?",
      `${where} and its neighbour together have the usual area of ${other.name}, so they may be one.`,
      () => corrections.sum(peak, other),
    ],
  }[kind]();
}

// Returns a function that opens a close-up of any feature.
function addQueue(list, parent) {
  let current = -1;
  const question = Object.assign(add(parent, "p", "", "question"), { id: "question" });
  const buttons = add(parent, "div");
  const status = Object.assign(add(parent, "p"), { id: "selection" });
  const name = Object.assign(document.createElement("input"), {
    id: "name",
    placeholder: "Name its feature",
  });
  const stepOf = (item) => corrections.steps.findLast((step) => step.item === queue.indexOf(item));
  const doubt = () =>
    closeUp.doubt && (!closeUp.chosen || samePeak(closeUp.doubt.peak, closeUp.chosen)) ? closeUp.doubt : null;

  function show() {
    list.replaceChildren();
    const cells = (item) => [
      stepOf(item) ? (stepOf(item).changes.length ? "✎" : "✓") : "",
      item.doubts[0].feature.name,
      alternative(item.doubts[0])[0],
      percent(item.weight),
    ];
    addList(list, "queue", ["", "feature", "doubt", "at stake"], queue, cells, (item) => go(queue.indexOf(item)));
    list.querySelectorAll("tbody tr")[current]?.classList.add("current");
    const item = queue[current];
    const correctable = Boolean(doubt() && alternative(doubt())[2]);
    const advice = !correctable
      ? ""
      : doubt().recommended
        ? " Correcting it is recommended."
        : " As it stands is likelier right.";
    const others = item?.count > 1 ? ` It is one of ${item.count} doubts here.` : "";
    question.textContent = doubt() ? alternative(doubt())[1] + advice + others : "Click a peak to choose it.";
    const correct = document.getElementById("key-c");
    correct.firstChild.textContent = doubt()?.recommended ? "Correct as recommended " : "Take the alternative ";
    correct.disabled = !correctable;
    status.textContent = closeUp.chosen
      ? `Chosen: ${describePeak(closeUp.chosen).replaceAll("\n", "; ")}. A number key moves it to that feature; with Shift, its whole feature.`
      : "";
  }

  function go(index, rank = 0) {
    if (!queue[index]) return show();
    current = index;
    const own = queue[index].doubts[rank % queue[index].doubts.length];
    closeUp.open([...new Set([own.feature, own.other])], own);
  }

  function settle(work) {
    corrections.step(work, current);
    if (current >= 0) go(current + 1);
  }

  const onChosen = (work) => () => closeUp.chosen && corrections.step(() => work(closeUp.chosen));
  const nearestOwn = (peak) =>
    closeUp.peaks
      .filter((other) => other.sample === peak.sample && Math.abs(other.i - peak.i) === 1 && featureOf(other))
      .sort(
        (a, b) =>
          Math.abs(peak.sample.rt[a.i] - peak.sample.rt[peak.i]) -
          Math.abs(peak.sample.rt[b.i] - peak.sample.rt[peak.i]),
      )[0];
  const actions = {
    a: [
      "Accept",
      () => queue[current] && settle(() => corrections.accept(queue[current].peaks, queue[current].wholes)),
    ],
    c: ["Take the alternative", () => doubt() && alternative(doubt())[2] && settle(alternative(doubt())[2])],
    u: ["Undo", () => go(corrections.undo()?.item)],
    n: ["Next doubt here", () => queue[current] && go(current, queue[current].doubts.indexOf(closeUp.doubt) + 1)],
    j: ["Next", () => go(current + 1)],
    k: ["Back", () => go(current - 1)],
    s: ["Split off", onChosen((peak) => corrections.splitOff([peak]))],
    p: [
      "Sum with its neighbour",
      onChosen((peak) => nearestOwn(peak) && corrections.sum(peak, featureOf(nearestOwn(peak)))),
    ],
    x: ["Exclude", onChosen((peak) => corrections.exclude([peak], "exclude"))],
    f: [
      "Exclude its feature",
      onChosen((peak) => featureOf(peak) && corrections.exclude(featureOf(peak).members, "exclude-feature")),
    ],
  };
  for (const [key, [label, action]] of Object.entries(actions)) {
    const button = Object.assign(add(buttons, "button", label + " "), { id: "key-" + key, onclick: action });
    add(button, "kbd", key.toUpperCase());
  }
  buttons.append(name);
  name.onchange = () => {
    const feature = closeUp.chosen ? featureOf(closeUp.chosen) : closeUp.core?.[0];
    if (feature) corrections.step(() => corrections.rename(feature, name.value.trim()));
    name.value = "";
  };
  document.onkeydown = (event) => {
    if (event.target.matches("input, textarea, select") || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = closeUp.features[Number(event.code.replace(/^(Digit|Numpad)/, "")) - 1];
    if (target)
      onChosen((peak) =>
        event.shiftKey && featureOf(peak) ? corrections.merge(featureOf(peak), target) : corrections.move(peak, target),
      )();
    else actions[event.key.toLowerCase()]?.[1]();
  };
  closeUp.listeners.push(show);
  addCloseUp(parent);

  const visit = (feature, peak = null) => {
    current = -1;
    closeUp.open([feature]);
    if (peak) closeUp.choose(peak);
    parent.scrollIntoView({ block: "nearest" });
  };
  if (queue.length || !features.length)
    go(
      Math.max(
        0,
        queue.findIndex((item) => !stepOf(item)),
      ),
    );
  else visit(features.reduce((best, feature) => (feature.area > best.area ? feature : best)));
  return visit;
}
