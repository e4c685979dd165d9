// Defines the <esv902-checker> element. It shows the page in a frame, so that no style or script passes between the
// page and its host. The element and the page exchange messages, and src/page/wiring/host.rs is the other end.
(() => {
  const PAGE_URL = new URL("index.html?embed", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const INITIAL_HEIGHT_PX = 480;
  const MAX_HEIGHT_PX = 200_000;
  /** The kinds of message from the page that the element passes on to its host as events. */
  const EVENT_KINDS = ["assessment", "voyage", "problem"];

  class Checker extends HTMLElement {
    static observedAttributes = ["scenario", "conditions", "lang", "theme", "accent"];

    #frame = document.createElement("iframe");
    /** Whether the page in the frame has started, and can receive messages. */
    #isReady = false;
    /** @type {unknown} */
    #scenario = null;
    /** @type {unknown} */
    #assessment = null;
    /** @type {unknown} */
    #conditions = null;
    /**
     * The form as it was typed, while it is not a valid scenario. It is kept because moving the element reloads the
     * frame.
     * @type {unknown}
     */
    #draft = null;
    /** Counts how often the host has set the input, so that a late answer about earlier input can be dropped. */
    #turn = 0;

    constructor() {
      super();
      this.#frame.title = "ESV checker: ITU Resolution 902";
      this.#frame.name = "esv902-embed";
      this.#frame.allow = "clipboard-write; geolocation";
      this.#frame.src = PAGE_URL.href;
      Object.assign(this.#frame.style, {
        display: "block",
        width: "100%",
        border: "0",
        height: `${INITIAL_HEIGHT_PX}px`,
      });

      const sheet = new CSSStyleSheet();
      sheet.replaceSync(":host { display: block } :host([hidden]) { display: none }");
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#frame);
    }

    /** The scenario that the host set, with any changes that the user has made since. */
    get scenario() {
      return this.#scenario;
    }

    set scenario(scenario) {
      // A host whose lookup found nothing may set null or undefined. That gives an empty scenario, because the page
      // would otherwise show its example, which passes.
      this.#scenario = scenario ?? { version: 1 };
      this.#draft = null;
      this.#assessment = null;
      this.#turn += 1;
      this.#sendInput();
    }

    /** The host's conditions. They apply to every scenario that the user opens, and the user cannot remove them. */
    get conditions() {
      return this.#conditions;
    }

    set conditions(conditions) {
      this.#conditions = conditions ?? null;
      this.#assessment = null;
      this.#turn += 1;
      this.#sendInput();
    }

    /** The detail of the last `assessment` event, or null while one is awaited. */
    get assessment() {
      return this.#assessment;
    }

    connectedCallback() {
      // A property that the host set before this script ran hides the setter, so it is deleted and set again.
      for (const name of /** @type {const} */ (["conditions", "scenario"])) {
        if (!Object.hasOwn(this, name)) continue;
        const earlyValue = this[name];
        Reflect.deleteProperty(this, name);
        this[name] = earlyValue;
      }
      addEventListener("message", this.#receive);
      addEventListener("scroll", this.#sendScroll, { capture: true, passive: true });
    }

    disconnectedCallback() {
      this.#isReady = false;
      removeEventListener("message", this.#receive);
      removeEventListener("scroll", this.#sendScroll, { capture: true });
    }

    /**
     * @param {string} name
     * @param {string | null} _oldValue
     * @param {string | null} value
     */
    attributeChangedCallback(name, _oldValue, value) {
      if (name === "scenario" || name === "conditions") this[name] = value;
      else this.#sendPreferences();
    }

    /**
     * Sends a message to the page. Nothing is sent before the page is ready, because it then gets the whole state.
     * @param {string} kind
     * @param {unknown} detail
     */
    #send(kind, detail) {
      if (!this.#isReady) return;
      // A page in a local file or a sandboxed frame has no origin that a message could be addressed to.
      const hasNoOrigin = PAGE_URL.protocol === "file:" || self.origin === "null";
      const targetOrigin = hasNoOrigin ? "*" : PAGE_URL.origin;
      this.#frame.contentWindow?.postMessage({ esv902: kind, detail, turn: this.#turn }, targetOrigin);
    }

    /**
     * Sends a value that came from the host, and may therefore be impossible to clone.
     * @param {string} kind
     * @param {unknown} data
     */
    #sendHostValue(kind, data) {
      try {
        this.#send(kind, data);
      } catch {
        // A framework's proxy object cannot be cloned, so it is sent as JSON text.
        this.#send(kind, toJsonText(data));
      }
    }

    /** Sends the conditions before the scenario, so that no verdict is given without them. */
    #sendInput() {
      this.#sendHostValue("conditions", this.#conditions);
      const kind = this.#draft ? "draft" : "scenario";
      this.#sendHostValue(kind, this.#draft ?? this.#scenario);
    }

    #sendPreferences() {
      this.#send("look", {
        theme: this.getAttribute("theme"),
        accent: this.getAttribute("accent"),
        lang: this.lang || null,
      });
    }

    /**
     * Tells the page how far its top has scrolled out of view. The frame is as tall as its content and never scrolls,
     * so the page needs this to keep the verdict in view.
     */
    #sendScroll = () => {
      const hiddenHeight = Math.max(0, -this.#frame.getBoundingClientRect().top);
      this.#send("scrolled", hiddenHeight);
    };

    /**
     * @param {string} type
     * @param {unknown} detail
     */
    #dispatch(type, detail) {
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    }

    /**
     * Handles a message from the page, and ignores messages from anywhere else.
     * @param {MessageEvent} event
     */
    #receive = ({ source, origin, data }) => {
      const isFromFrame = source === this.#frame.contentWindow;
      const hasExpectedOrigin = origin === PAGE_URL.origin || origin === "null";
      if (!isFromFrame || !hasExpectedOrigin) return;

      const { esv902: kind, detail, turn } = data ?? {};
      if (kind === "ready") {
        this.#isReady = true;
        this.#sendPreferences();
        this.#sendInput();
      } else if (kind === "height" && Number.isFinite(detail)) {
        this.#frame.style.height = `${Math.min(detail, MAX_HEIGHT_PX)}px`;
      } else if (kind === "failed") {
        this.#assessment = null;
        this.#dispatch("problem", [{ field: "page", message: String(detail) }]);
      } else if (turn === this.#turn) {
        if (kind === "scenario") this.#scenario = detail;
        if (kind === "draft") this.#draft = detail;
        if (kind === "assessment") this.#assessment = detail;
        if (EVENT_KINDS.includes(kind)) this.#dispatch(kind, detail);
      }
    };
  }

  /**
   * Returns a value as JSON text. A part that JSON cannot hold becomes a string, which the page refuses. Plain
   * JSON.stringify would turn NaN into null, which the page would read as "not given".
   * @param {unknown} value
   */
  function toJsonText(value) {
    /**
     * @param {string} _key
     * @param {unknown} part
     */
    function replacer(_key, part) {
      const isNonFiniteNumber = typeof part === "number" && !Number.isFinite(part);
      return isNonFiniteNumber || typeof part === "function" ? String(part) : part;
    }
    try {
      return JSON.stringify(value, replacer) ?? String(value);
    } catch (error) {
      return String(error);
    }
  }

  if (!customElements.get("esv902-checker")) customElements.define("esv902-checker", Checker);
})();
