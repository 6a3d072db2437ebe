// What scripts/bundle.py defines for the service worker.
declare const VERSION: string;
declare const FILES: string[];
