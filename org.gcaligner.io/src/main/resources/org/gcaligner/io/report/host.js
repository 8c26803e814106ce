// Talks to KNIME, which shows a view in a frame and answers messages. On its own the page has no host, and nothing answers.
const host = {
  config: null,
  waiting: new Map(),
  selected: new Set(),
  listeners: [],

  call(method, ...params) {
    const requestId = this.waiting.size;
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
    return new Promise((resolve) => this.waiting.set(requestId, resolve));
  },

  get node() {
    const { projectId, workflowId, nodeId } = this.config;
    return { projectId, workflowId, nodeId };
  },

  changeSelection(mode, names) {
    if (mode === "REPLACE") this.selected.clear();
    names.forEach((name) => (mode === "REMOVE" ? this.selected.delete(name) : this.selected.add(name)));
    this.listeners.forEach((listener) => listener());
  },

  // Selects samples by name, here and in the host's other views.
  select(names) {
    this.changeSelection("REPLACE", names);
    if (this.config) this.call("updateDataPointSelection", { ...this.node, mode: "REPLACE", selection: names });
  },

  // Resolves to an error's text, or to nothing.
  async apply(text) {
    const request = {
      ...this.node,
      extensionType: this.config.extensionType,
      serviceType: "apply_data",
      dataServiceRequest: text,
    };
    const silence = new Promise((resolve) => setTimeout(resolve, 60_000, { error: "KNIME did not answer." }));
    const reply = await Promise.race([this.call("callNodeDataService", request), silence]);
    try {
      const answer = typeof reply.result === "string" ? JSON.parse(reply.result) : reply.result;
      if (answer.isApplied) return "";
      return answer.error || "KNIME refused them.";
    } catch {
      return reply?.error?.message ?? String(reply?.error ?? "KNIME's answer could not be read.");
    }
  },
};

if (parent !== window) {
  addEventListener("message", ({ source, data: message }) => {
    if (source !== parent) return;
    if (message.type === "UIExtensionResponse") host.waiting.get(message.requestId)?.(message.payload);
    const event = message.type === "UIExtensionPushEvent" && message.payload;
    if (event?.eventType === "SelectionEvent" && event.payload.selection)
      host.changeSelection(event.payload.mode, event.payload.selection);
  });
  host.call("getConfig").then((config) => {
    host.config = config;
    host.changeSelection("REPLACE", config.initialSelection ?? []);
  });
}
