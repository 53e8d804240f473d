// Shows where a figure comes from. The case's texts enter the page only as text nodes.
(() => {
  const { words, steps } = JSON.parse(document.getElementById("trace-data").textContent);
  const language = document.documentElement.lang;
  const panel = element("aside", { id: "trace", hidden: true, tabIndex: -1 });
  let figure = null;
  let path = [];

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function number(value, digits) {
    return value.toLocaleString(language, { maximumSignificantDigits: digits }).replace("-", "−");
  }

  function go(newPath) {
    path = newPath;
    show();
    panel.focus();
  }

  function link(index, ...children) {
    const onclick = (event) => {
      event.preventDefault();
      go([...path, index]);
    };
    return element("a", { href: "#trace", title: steps[index].label || "", onclick }, ...children);
  }

  // A text is a sign or a constant, a number is another step, and null is a withheld input.
  function token(part) {
    if (typeof part === "string") return part;
    if (part === null) return "…";
    const text = number(steps[part].value, 9);
    return link(part, steps[part].value < 0 ? `(${text})` : text);
  }

  function input(index) {
    const { label = "", context = "", value } = steps[index];
    const name = element("span", {}, label, " ", element("span", { className: "context" }, context));
    return element("li", {}, link(index, name, element("b", {}, number(value, 9))));
  }

  function section(title, className, ...children) {
    panel.append(element("h3", {}, title), element("p", { className }, ...children));
  }

  function show() {
    const step = steps[path.at(-1)];
    const buttons = element("div", { className: "buttons" });
    if (path.length > 1) {
      buttons.append(element("button", { onclick: () => go(path.slice(0, -1)) }, words.back));
    }
    buttons.append(element("button", { onclick: leave }, words.close));
    panel.replaceChildren(buttons, element("h2", {}, step.label || words.title));
    if (step.context) panel.append(element("p", { className: "context" }, step.context));
    section(words.unrounded, "unrounded", number(step.value, 15));
    if (step.formula) section(words.formula, "calculation", "= ", ...step.formula.map(token));
    if (step.note) section(words.formula, "procedure", step.note);
    if (step.origin) section(words.origin, "origin", step.origin);
    if (step.typed) section(words.typed, "as-typed", step.typed);
    if (step.inputs) {
      const shown = step.inputs.filter((index) => index !== null);
      panel.append(element("h3", {}, words.inputs), element("ul", {}, ...shown.map(input)));
      if (shown.length < step.inputs.length) {
        panel.append(element("p", { className: "context" }, words.withheld));
      }
    }
    panel.append(element("p", { className: "hint" }, words.hint));
    panel.hidden = false;
    panel.scrollTop = 0;
  }

  function open(event) {
    const target = event.target.closest?.("[data-step]");
    if (!target) return;
    figure?.classList.remove("traced");
    figure = target;
    figure.classList.add("traced");
    path = [Number(figure.dataset.step)];
    show();
    const [place, cover] = [figure, panel].map((each) => each.getBoundingClientRect());
    if (place.right > cover.left && place.bottom > cover.top) scrollBy(0, place.bottom - cover.top + 24);
  }

  // The focus goes back first, because a figure that gets it opens the panel.
  function leave() {
    figure.focus();
    figure.classList.remove("traced");
    panel.hidden = true;
  }

  panel.setAttribute("aria-label", words.title);
  panel.setAttribute("aria-live", "polite");
  document.body.append(panel);
  for (const each of document.querySelectorAll("[data-step]")) {
    each.tabIndex = 0;
    each.setAttribute("role", "button");
    each.setAttribute("aria-controls", "trace");
  }
  document.addEventListener("click", open);
  document.addEventListener("focusin", open);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !panel.hidden) leave();
    if ((event.key === "Enter" || event.key === " ") && event.target.matches("[data-step]")) {
      event.preventDefault();
      open(event);
      panel.focus();
    }
  });
})();
