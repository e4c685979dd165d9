document.addEventListener("assessment", (event) => {
  const { verdict, agreements_needed } = /** @type {CustomEvent} */ (event).detail;
  document.querySelector("output")?.replaceChildren(`${verdict}; to ask: ${agreements_needed.join(", ") || "nobody"}`);
});
