// Bundlers replace `process.env.NODE_ENV`. Nothing else of Node's is used in a browser.
declare const process: { env: { NODE_ENV?: string } }
