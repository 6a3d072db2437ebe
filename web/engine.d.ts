// The contract between the glue and the C++ module.

/** What src/page_exports.cpp offers. */
interface Engine {
  start(): string;
  /** Once the link or the autosave is open. */
  endStartUp(): void;
  update(): void;
  settleInput(): void;
  drawFrame(): boolean;
  restoreContext(): void;
  listWidgets(): string;
  mirror(): string;
  focusWidget(id: number, presses: boolean): void;
  bytesInUse(): number;
  isBusy(): boolean;
  admitsFiles(count: number, bytes: number): boolean;
  restoreInstance(part: Uint8Array, sizeOfWhole: number): void;
  warn(text: string): void;
  /** Says what the browser has refused, and offers an address to copy. "" stands for that of the view. */
  offerLinkInstead(cause: string, address: string): void;
  /** Files come in slices, so that no call takes long. Unless they are whole, they are dropped. */
  beginFile(name: string, size: number): void;
  continueFile(bytes: Uint8Array): void;
  endFiles(areWhole: boolean): void;
  /** The next slice of the bulk of a worker's task. Empty after the last. */
  nextSlice(worker: number): Uint8Array<ArrayBuffer>;
  beginCall(id: number, name: string, options: string, bytes: string | Uint8Array): void;
  workerMessage(worker: number, kind: number, bytes: string | Uint8Array): void;
  textTyped(text: string, isFinished: boolean): void;
  /** These two give false for what should scroll the page around this one. */
  wheelTurned(across: number, down: number, hasZoomKey: boolean): boolean;
  fingerMoved(phase: number, id: number, x: number, y: number, milliseconds: number): boolean;
  doubtDownload(fileName: string, isRefused: boolean): void;
  receivePixels(pixels: Uint8Array): void;
  savePage(): void;
  arrive(link: string, mark: string, isReload: boolean): void;
  /** False when it is too early. The worker that it waits for asks for a frame in the end. */
  prepareAutosave(): boolean;
  /** True while steps remain. */
  goOnSaving(): boolean;
  autosave(): void;
  copyEnded(isCopied: boolean): void;
  runTask(entry: number, task: Uint8Array): void;
}

/** What src/platform calls in the page. Byte arrays are valid only during the call. */
interface Browser extends SharingBrowser {
  cores: number;
  isFramed: boolean;
  prefersDark(): boolean;
  prefersReducedMotion(): boolean;
  isFullScreen(): boolean;
  setFullScreen(isOn: boolean): void;
  requestFrame(): void;
  wakeAfter(seconds: number): void;
  startTask(worker: number, entry: number, task: Uint8Array, hasBulk: boolean): void;
  abandonTask(worker: number): void;
  reply(id: number, isError: boolean, text: string): void;
  keepInstance(key: string, part: Uint8Array, isLast: boolean): void;
  forgetInstance(key: string): void;
  fetchInstances(): void;
  chooseFolder(): void;
  openClipboard(): void;
  chooseFiles(): void;
  download(fileName: string, mediaType: string, bytes: Uint8Array): void;
  downloadAsPng(fileName: string, svg: string): void;
  /** Each call gets one of Engine.receivePixels, in order. */
  rasterise(svg: string, width: number, height: number): void;
  print(html: string): void;
  placeTextInput(x: number, y: number, width: number, height: number, isDark: boolean): void;
  showTextInput(
    label: string,
    text: string,
    isNumeric: boolean,
    takesSigns: boolean,
    hasLines: boolean,
    caret: number,
  ): void;
  /** Places in the text count bytes of UTF-8. With a caret of -1, all is selected. */
  caretOfTextInput(): number;
  underlineTextInput(from: number, to: number): void;
  hideTextInput(): void;
  textWidth(text: string, size: number, isBold: boolean): number;
  textPixels(
    text: string,
    size: number,
    isBold: boolean,
    isRightToLeft: boolean,
    colour: number,
    width: number,
    height: number,
    left: number,
    baseline: number,
  ): Uint8ClampedArray;
}

/** A control, or a text when its id is 0. */
interface MirrorItem {
  id: number;
  role: "button" | "option" | "switch" | "field" | "slider" | "picture" | "text" | "heading";
  label: string;
  value: string;
  enabled: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What Engine.mirror() gives as JSON. */
interface Mirror {
  items: MirrorItem[];
  focused: number;
  summary: string;
  notices: string[];
}

/** The part of it behind ShareHost of src/app/host/share_host.hpp. */
interface SharingBrowser {
  pageAddress(): string;
  markHistory(mark: string, keepsFragment: boolean): void;
  openTab(address: string): void;
  copyText(text: string): void;
  savePage(title: string, state: string): void;
  storedKeys(): string[];
  stored(key: string): string;
  store(key: string, utf8: Uint8Array): boolean;
  uniqueName(): string;
}

/** What it calls in a worker. */
interface WorkerBrowser {
  post(kind: number, bytes: Uint8Array): void;
}

type WorkerOrder =
  | { module: WebAssembly.Module }
  | { bounds: WebAssembly.Module; parts: Uint8Array[] }
  | { entry: number; parts: Uint8Array[] };

interface WorkerReport {
  kind: number;
  bytes: string | Uint8Array<ArrayBuffer>;
}

/** What src/bounds_exports.cpp offers. */
interface Bounds {
  runTask(task: Uint8Array): void;
}

type ModuleFactory<Exports> = (settings: {
  browser: Browser | WorkerBrowser;
  canvas?: HTMLCanvasElement;
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}) => Promise<Exports>;

declare const createEngine: ModuleFactory<Engine>;
declare const createBounds: ModuleFactory<Bounds>;
