const form = document.getElementById("filters"), status = document.getElementById("shown");
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const fields = ["who", "type", "pid", "search"].filter(name => form.elements[name]);
const say = (pattern, ...args) => pattern.replace(/\$(\d)/g, (_, n) => args[n - 1]);
const value = name => form.elements[name]?.value.trim() ?? "";

// The effects that each choice of "who" shows.
const effects = {"": ["both", "narrows", "widens", "none"], senders: ["both", "narrows"], receivers: ["both", "widens"], none: ["none"]};

// fits tells whether a change passes all filters but "who".
function fits(change, type) {
  const pid = value("pid"), pids = change.dataset.pids.split(" ");
  const text = [type.dataset.type, change.dataset.pids, ...all("h3, p, li, dd, dt code, td", change).map(part => part.textContent)].join(" ").toLowerCase();
  return (!value("type") || value("type") === type.dataset.type) &&
    (!pid || pids.includes(pid) || "general" in change.dataset && type.dataset.pids.split(" ").includes(pid)) &&
    value("search").toLowerCase().split(/\s+/).every(word => text.includes(word));
}

function filter() {
  for (const group of all("#pid optgroup")) {
    group.hidden = group.disabled = value("type") !== "" && value("type") !== group.dataset.type;
    if (group.hidden && group.querySelector(":checked")) form.elements.pid.value = "";
  }
  const wanted = effects[value("who")], fitting = [];
  const narrowed = value("who") + value("pid") + value("search") !== "";
  for (const type of all(".type")) {
    for (const change of all("[data-effect]", type)) {
      const passes = fits(change, type);
      change.hidden = !passes || !wanted.includes(change.dataset.effect);
      if (passes && change.matches("article")) fitting.push(change.dataset.effect);
    }
    for (const section of all("section", type)) {
      section.hidden = section.matches(".api") ? narrowed : !section.querySelector("[data-effect]:not([hidden])");
    }
    type.hidden = !type.querySelector("section:not([hidden])") || value("type") !== "" && value("type") !== type.dataset.type;
  }
  const count = who => fitting.filter(effect => effects[who].includes(effect)).length;
  for (const choice of form.elements.who) choice.nextElementSibling.textContent = count(choice.value);
  report(count(value("who")));
}

// report names the filters in a line of text, which is all that a printout has of them.
function report(shown) {
  const named = fields.filter(value).map(name => {
    const field = form.elements[name];
    if (name === "who") return form.querySelector("[name=who]:checked ~ b").textContent;
    return field.labels[0].firstChild.textContent + " " + (field.selectedOptions?.[0].textContent ?? say(status.dataset.words, value(name)));
  });
  status.textContent = say(status.dataset.shown, shown, all("article").length) + (named.length ? ". " + say(status.dataset.named, named.join(" · ")) : "");
  document.getElementById("empty").hidden = shown > 0;
  document.getElementById("clear").disabled = named.length === 0;
}

// The filters live in the address, so that they survive a reload and can be passed on.
function save() {
  filter();
  const state = new URLSearchParams(fields.filter(value).map(name => [name, value(name)]));
  history.replaceState(null, "", "#" + state);
}

function load() {
  const state = new URLSearchParams(location.hash.slice(1));
  form.reset();
  for (const name of fields) {
    form.elements[name].value = state.get(name) ?? "";
    if (form.elements[name].selectedIndex === -1) form.elements[name].value = "";
  }
  filter();
}

form.addEventListener("input", save);
form.addEventListener("submit", event => event.preventDefault());
document.getElementById("clear").addEventListener("click", () => { form.reset(); save(); });
addEventListener("hashchange", load);
for (const link of all("#summary a")) link.addEventListener("click", event => {
  event.preventDefault();
  form.elements.type.value = link.dataset.type;
  save();
  form.scrollIntoView();
});
for (const link of all(".type > header a")) link.addEventListener("click", event => { event.preventDefault(); scrollTo(0, 0); });

// On paper nothing can be unfolded.
let folded = [];
addEventListener("beforeprint", () => (folded = all("article details:not([open])")).forEach(details => details.open = true));
addEventListener("afterprint", () => folded.forEach(details => details.open = false));
load();
