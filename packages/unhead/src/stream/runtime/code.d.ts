/** The text of a function that takes the stream key and installs the runtime. The build writes it to code.js. */
export declare const RUNTIME: string
