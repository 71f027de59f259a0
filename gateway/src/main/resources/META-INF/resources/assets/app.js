// What the pages do beyond links and forms: guard writes, take dropped files, and follow new results.
"use strict";

const byId = (id) => document.getElementById(id);

function showProblem(text) {
  const message = Object.assign(document.createElement("p"), { className: "problem", textContent: text });
  byId("alert").replaceChildren(message);
}

function focusOnError() {
  if (!byId("reading")) document.querySelector("[aria-invalid], form .problem")?.focus();
}

document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["Scute-Forgery-Token"] = document.querySelector("meta[name=forgery-token]").content;
  byId("alert").replaceChildren();
});
document.addEventListener("htmx:sendError", () =>
  showProblem("Scute could not be reached, or the file has changed since you chose it. Try again, or choose the file again."));
document.addEventListener("htmx:beforeSwap", (event) => {
  const reply = event.detail.xhr;
  // Not one of our pages: a proxy's error, or the refusal of a file that is too large.
  if (reply.status >= 400 && !reply.responseText.includes('id="main"')) {
    event.detail.shouldSwap = false;
    const isProblem = reply.getResponseHeader("Content-Type")?.includes("problem+json");
    showProblem(isProblem ? JSON.parse(reply.responseText).detail : "Scute is not answering. Try again in a moment.");
  }
});
// A file is checked again on every change; its answer must not wipe what is being typed in the next field.
let typing;
document.addEventListener("htmx:beforeSwap", () => {
  const field = document.activeElement;
  typing = field.matches("#reading input[type=text]") ? { id: field.id, value: field.value } : null;
});
document.addEventListener("htmx:afterSettle", () => {
  const field = typing && byId(typing.id);
  if (field && field.value !== typing.value.trim()) {
    field.value = typing.value;
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }
  focusOnError();
});
focusOnError();

// Answers go together, with a button, so one of them does not send the file again.
document.addEventListener("change", (event) => event.target.closest(".together") && event.stopPropagation(), true);

// Leaving a field checks the file again, which would swap the button away between its press and its release.
document.addEventListener("mousedown", (event) => event.target.closest("#confirm") && event.preventDefault());

// On a phone the tabs scroll sideways, and the open one may lie past the edge.
function showOpenTab() {
  const tab = document.querySelector(".tabs [aria-current]");
  if (tab) tab.parentElement.scrollLeft = tab.offsetLeft - innerWidth / 3;
}
showOpenTab();

// A shared address holds only the fields that were filled in.
document.addEventListener("formdata", (event) => {
  if (event.target.method !== "get") return;
  for (const [name, value] of [...event.formData]) if (value === "") event.formData.delete(name);
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const input = byId("file");
    if (!input || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    input.parentElement.classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    if (event.dataTransfer.files.length !== 1) return showProblem("Drop one file at a time.");
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
}

/** Whether the reader has typed in a field, ticked it or chosen from it. */
function isChanged(field) {
  if (!field.options) return field.value !== field.defaultValue || field.checked !== field.defaultChecked;
  return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
}

/** Puts the fresh page's parts in place of the old, and keeps what the reader had typed, opened or focused on. */
function redraw(fresh) {
  const main = byId("main");
  const nameOf = (element) => element.id || element.getAttribute("href") || element.ariaLabel || element.textContent;
  const focused = main.contains(document.activeElement) && nameOf(document.activeElement);
  const open = new Set([...main.querySelectorAll("details[open] summary")].map(nameOf));
  const typed = [...main.querySelectorAll("input[id], select[id]")].filter(isChanged);
  const map = byId("map");
  const freshMap = fresh.querySelector("#map");
  if (freshMap && !map) return location.reload();
  if (freshMap) {
    map.dataset.pins = freshMap.dataset.pins;
    freshMap.replaceWith(map);
  }
  main.replaceChildren(...fresh.children);
  for (const summary of main.querySelectorAll("summary")) summary.parentElement.open = open.has(nameOf(summary));
  for (const field of typed) if (byId(field.id)) Object.assign(byId(field.id), { value: field.value, checked: field.checked });
  [...main.querySelectorAll("a, button, input, select, summary, [tabindex]")]
    .find((element) => nameOf(element) === focused)
    ?.focus({ preventScroll: true });
  htmx.process(main);
  showOpenTab();
  map?.dispatchEvent(new Event("pins"));
}

function follow(subject, after) {
  let stream, timer, quiet;
  let busy = false;
  let stale = false;

  async function refresh() {
    busy = true;
    stale = false;
    let pause = subject === "*" ? 1500 : 300;
    try {
      const reply = await fetch(location.href);
      if (reply.redirected) return location.reload();
      if (!reply.ok) throw new Error(reply.statusText);
      redraw(new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("main"));
      if (!byId("main").querySelector(".waiting")) byId("news").textContent = "Updated with the latest results";
    } catch {
      byId("news").textContent = "Newer results could not be loaded yet";
      stale = true;
      pause = 5000;
    }
    clearTimeout(quiet);
    quiet = setTimeout(() => byId("news").replaceChildren(), 6000);
    setTimeout(() => (stale ? refresh() : (busy = false)), pause);
  }

  // A browser allows few connections to one server, so a hidden tab gives its own up.
  function listen() {
    clearTimeout(timer);
    stream?.close();
    if (document.hidden) return;
    stream = new EventSource(`/live?after=${after}`);
    stream.onerror = () => (timer = setTimeout(listen, 5000));
    for (const kind of ["demography", "forecast", "baseline", "mixture", "run", "assessment"]) {
      stream.addEventListener(kind, (event) => {
        after = event.lastEventId;
        if (subject !== "*" && JSON.parse(event.data).subject !== subject) return;
        if (kind === "run" && !byId("runs") && !byId("run")) return;
        stale = true;
        if (!busy) refresh();
      });
    }
  }

  // Work that is under way announces no progress, so the page asks.
  setInterval(() => !busy && !document.hidden && byId("main").querySelector(".waiting") && refresh(), 2000);
  document.addEventListener("visibilitychange", listen);
  listen();
}

if (byId("main").dataset.live) follow(byId("main").dataset.live, byId("main").dataset.after);
