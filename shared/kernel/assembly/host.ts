/** What the kernel leaves to the engine. `Host` in ../kernel.ts says what each of these does. */
export declare function learn(depth: i32, row: i32, qualifier: i32): void;
export declare function choose(depth: i32): i32;
export declare function recover(): void;
export declare function boundary(): void;
export declare function judge(entry: i32, node: i32): void;
export declare function tooMany(depth: i32, entry: i32): void;
export declare function lacks(depth: i32, index: i32): void;
export declare function judgeLevel(): void;
export declare function claimOpens(): void;
export declare function seal(depth: i32): void;
export declare function unitEnds(depth: i32, isWhole: i32): void;
export declare function overLimit(): void;
export declare function ask(callback: i32): f64;
