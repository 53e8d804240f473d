// Added to the report by `build --watch --open`. It reloads the page when the report has changed,
// and shows the errors of a bad edit over the last good report.
function followReport(words) {
  const PAUSE_MS = 250;
  const panel = document.createElement("div");
  const heading = panel.appendChild(document.createElement("strong"));
  const errors = panel.appendChild(document.createElement("div"));
  panel.id = "preview-errors";
  panel.setAttribute("role", "alert");
  panel.hidden = true;
  panel.style.cssText = `position: fixed; z-index: 1000; inset: 0 0 auto; max-height: 60vh;
    overflow: auto; padding: 1em 1.5em; background: #fbf1e8; color: #22262a; text-align: left;
    border-bottom: 4px solid #b3541e; box-shadow: 0 2px 12px #0005; hyphens: none;
    font: 15px/1.5 system-ui, sans-serif; white-space: pre-wrap; overflow-wrap: anywhere`;
  document.body.appendChild(panel);

  function show(title, text) {
    // Writing the same text again would drop the user's selection.
    if (heading.textContent !== title) heading.textContent = title;
    if (errors.textContent !== text) errors.textContent = text;
    panel.hidden = !title;
  }

  async function poll() {
    try {
      const state = await (await fetch("/state")).json();
      if (state.version !== words.version) {
        sessionStorage.setItem("scroll", scrollY);
        history.scrollRestoration = "manual";
        // The address of a clicked link would otherwise win over the scroll position.
        history.replaceState(null, "", "/");
        location.reload();
        return;
      }
      show(state.error ? words.errors : "", state.error);
    } catch {
      show(words.stopped, "");
    }
    setTimeout(poll, PAUSE_MS);
  }

  addEventListener("load", async () => {
    await document.fonts.ready;
    const top = sessionStorage.getItem("scroll");
    if (top !== null) scrollTo({ top: Number(top), behavior: "instant" });
    sessionStorage.removeItem("scroll");
    history.scrollRestoration = "auto";
    poll();
  });
}
