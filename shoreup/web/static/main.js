// Keeps the tab in step with the server.

import "./controls.js";
import "./keys.js";
import { unsent } from "./morph.js";
import { go, isSaving, page, refresh, watchWork } from "./server.js";

history.replaceState(null, "", new URL(page.dataset.here, location.href));
watchWork();
page.querySelector(".row[aria-current]")?.scrollIntoView({ block: "nearest" });

addEventListener("popstate", () => location.hash || go(location.href, { history: "none" }));

// The building may have been changed in another tab, or in Excel.
addEventListener("focus", () => page.dataset.revision && refresh());

addEventListener("beforeunload", (event) => {
  if (isSaving() || [...unsent].some((control) => control.matches("textarea, input[data-do]"))) {
    event.preventDefault();
  }
});
