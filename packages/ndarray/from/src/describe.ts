import { classNameOf, isCollection, isObject, show } from '@ndkit/core-checks';

type Fields = Record<string, unknown>;

/** Another library's array in our terms. Nothing in it has been checked yet. */
export type Description = Partial<
  Record<'data' | 'dtype' | 'shape' | 'strides' | 'offset' | 'order' | 'readonly', unknown>
>;

/** numpy-ts frees an array's memory when the array is collected, so it has to live as long as its data does. */
const owners = new WeakMap<object, object>();

function describeImage(data: unknown, { width, height, channels }: Fields): Description {
  const pixels = (width as number) * (height as number);
  const count = channels ?? (isCollection(data) && pixels > 0 ? data.length / pixels : 4);
  if (channels === undefined && ![1, 2, 3, 4].includes(count as number)) {
    throw new TypeError(
      `Cannot read an image of ${show(width)} by ${show(height)} pixels with ${show(count)} values for each.`,
    );
  }
  return { data, shape: [height, width, count] };
}

/** Recognises each library's array by its fields. */
export function describe(value: Fields): Description {
  // A structured clone of one of ours keeps its fields, but not its classes.
  if (isObject(value._layout)) return value._layout;
  // TensorFlow.js: `data` is asynchronous, and `strides` leaves out the last axis.
  if (typeof value.dataSync === 'function') return { data: value.dataSync(), dtype: value.dtype, shape: value.shape };
  // onnxruntime and transformers.js.
  if (value.dims !== undefined && value.type !== undefined) {
    return { data: value.data, dtype: value.type, shape: value.dims };
  }

  const { data, dtype, shape, strides, stride, offset, storage } = value;
  if (shape !== undefined && data !== undefined) {
    if (isObject(storage) && isObject(data)) {
      owners.set(data, value);
      return { data, dtype, shape, strides, offset: storage.offset };
    }
    // scijs and zarrita say `stride`, and npyjs `fortranOrder`. scijs also has an `order`, which is a list of axes.
    const order = value.fortranOrder ? 'column-major' : typeof value.order === 'string' ? value.order : undefined;
    return {
      data,
      dtype,
      shape,
      strides: strides ?? (typeof stride === 'function' ? undefined : stride),
      offset,
      order,
    };
  }
  const image = isObject(value.info) ? value.info : value;
  if (data !== undefined && image.width !== undefined) return describeImage(data, image);
  if (isCollection(value) && data === undefined) return { data: value, shape: [value.length] };
  throw new TypeError(
    `Cannot read ${classNameOf(value) ?? 'this object'} as an array: it needs data, and a shape, dims, or a width and height.`,
  );
}
