// An example of a page that hosts <esv902-checker>. It shows the checker's verdict, and sets the checker's language.

document.addEventListener("assessment", (event) => {
  const assessment = /** @type {CustomEvent} */ (event).detail;
  const statesToAsk = assessment.agreements_needed.join(", ") || "nobody";
  document.querySelector("output")?.replaceChildren(`${assessment.verdict}; to ask: ${statesToAsk}`);
});

document.querySelector("select")?.addEventListener("change", (event) => {
  const language = /** @type {HTMLSelectElement} */ (event.target).value;
  document.querySelector("esv902-checker")?.setAttribute("lang", language);
});
