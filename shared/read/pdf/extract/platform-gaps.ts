/** The part of `DOMMatrix` that pdf.js needs to measure bitmap (Type 3) fonts. */
class ScalingMatrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  scaleSelf(x: number, y: number): this {
    this.a *= x;
    this.d *= y;
    return this;
  }

  translateSelf(x: number, y: number): this {
    this.e += this.a * x;
    this.f += this.d * y;
    return this;
  }
}

function withResolvers(): object {
  const resolvers = {};
  const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return { promise, ...resolvers };
}

function transferToFixedLength(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
  const copy = new Uint8Array(length);
  copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
  return copy.buffer;
}

function provide(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** Adds what pdf.js takes for granted and workerd or Node 20 lacks. In a browser it changes nothing. */
export function fillPlatformGaps(): void {
  provide(globalThis, 'DOMMatrix', ScalingMatrix);
  provide(Promise, 'withResolvers', withResolvers);
  provide(ArrayBuffer.prototype, 'transferToFixedLength', transferToFixedLength);
}
