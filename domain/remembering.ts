const MOST_REMEMBERED = 5000;

/** For a pure function that is asked the same few things again and again. */
export function remembering<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key) as Value;
  };
}
