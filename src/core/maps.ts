interface MapLike<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a map has for a key, made and added if there is none. */
export function obtain<Key, Value>(
  map: MapLike<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create(key)));
  return value;
}

/** As `obtain`, for a cache. It starts afresh when it holds `most` values, so that it stays small. */
export function obtainWithin<Key, Value>(
  most: number,
  cache: Map<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  if (cache.size >= most && !cache.has(key)) cache.clear();
  return obtain(cache, key, create);
}
