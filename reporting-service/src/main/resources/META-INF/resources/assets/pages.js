// @ts-check
// Small comforts. Every page works without them.

// The answer to a posted form takes its page's address, so that reloading does not post it again.
if (document.body.dataset.url) {
  history.replaceState(null, "", document.body.dataset.url);
}

const problem = document.querySelector(".problem");
if (problem instanceof HTMLElement) {
  for (let fold = problem.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  problem.focus();
}

document.addEventListener("submit", (event) => {
  const question = event.target instanceof HTMLFormElement && event.target.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
  }
});

document.addEventListener("click", async (event) => {
  const button = event.target;
  if (button instanceof HTMLElement && button.dataset.copy) {
    const source = document.getElementById(button.dataset.copy);
    if (source) {
      getSelection()?.selectAllChildren(source);
      // Browsers offer the clipboard on HTTPS and localhost only; elsewhere the text is left selected.
      await navigator.clipboard?.writeText(source.textContent ?? "");
      button.textContent = navigator.clipboard ? "Copied" : "Selected";
    }
  }
});

document.querySelector("[data-print]")?.addEventListener("click", () => print());

// A picker's search finds; it does not send the form. What is ticked stays when the findings change.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof Element && event.target.matches(".picker > [type=search]")) {
    event.preventDefault();
  }
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const swap = /** @type {CustomEvent} */ (event).detail;
  const fresh = swap.target.matches(".found") && regionIn(swap);
  if (fresh) {
    const ticked = [...swap.target.querySelectorAll(":checked")];
    fresh.querySelectorAll("input").forEach((input) => {
      input.removeAttribute("checked");
      if (ticked.some((kept) => kept.value === input.value)) {
        input.parentElement?.remove();
      }
    });
    ticked.forEach((input) => input.setAttribute("checked", ""));
    fresh.prepend(...ticked.map((input) => input.parentElement.cloneNode(true)));
    swap.serverResponse = fresh.outerHTML;
  }
});

/** @param {{serverResponse: string, target: Element}} swap */
function regionIn(swap) {
  return new DOMParser().parseFromString(swap.serverResponse, "text/html").getElementById(swap.target.id);
}

/** A form's key is new each time, and is no change. @param {Element} region */
function contentOf(region) {
  return region.innerHTML.replaceAll(/name="_key" value="[^"]*"/g, "");
}

/** What the server last sent for each live region, by id. @type {Map<string, string>} */
const lastSent = new Map([...document.querySelectorAll(".live")].map((region) => [region.id, contentOf(region)]));

// A live region is replaced only when it has changed, and never while its reader is typing or has opened something.
document.addEventListener("input", (event) => {
  if (event.target instanceof Element) {
    event.target.closest(".live")?.classList.add("edited");
  }
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const swap = /** @type {CustomEvent} */ (event).detail;
  const region = /** @type {HTMLElement} */ (swap.target);
  if (!region.classList.contains("live") || !swap.shouldSwap) {
    return;
  }
  const fresh = regionIn(swap);
  if (!fresh) {
    location.reload();
  }
  swap.shouldSwap = !!fresh && contentOf(fresh) !== lastSent.get(region.id) && !region.classList.contains("edited");
  if (fresh && swap.shouldSwap) {
    lastSent.set(region.id, contentOf(fresh));
    const opened = new Set([...region.querySelectorAll("details[open] > summary")].map((summary) => summary.textContent));
    fresh.querySelectorAll("details > summary").forEach((summary) => {
      if (opened.has(summary.textContent)) {
        summary.parentElement?.setAttribute("open", "");
      }
    });
    swap.serverResponse = fresh.outerHTML;
  }
});

document.addEventListener("htmx:afterRequest", (event) => {
  document.getElementById("offline")?.toggleAttribute("hidden", !!(/** @type {CustomEvent} */ (event).detail.successful));
});
