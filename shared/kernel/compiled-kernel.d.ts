/** WebAssembly, in base 64. */
declare const code: string;
export default code;
