import { inGroups } from '../src/crawl/in-groups';

async function gather(items, endsGroup = () => false, groups = []) {
  for await (const group of inGroups(items, endsGroup)) groups.push(group);
  return groups;
}

async function* countTo(last, before = () => {}) {
  for (let number = 1; number <= last; number++) {
    await before(number);
    yield number;
  }
}

test('groups grow up to a limit, and keep the order', async () => {
  const groups = await gather(countTo(100));
  expect(groups.map(({ length }) => length)).toEqual([1, 2, 4, 8, 16, 32, 32, 5]);
  expect(groups.flat()).toEqual(Array.from({ length: 100 }, (_, index) => index + 1));
});

test('an item that ends its group waits for no others', async () => {
  expect(await gather(countTo(6), (number) => number === 4)).toEqual([[1], [2, 3], [4], [5, 6]]);
});

test('a group does not wait for a slow item', async () => {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  const groups = [];
  for await (const group of inGroups(
    countTo(3, (number) => number === 3 && promise),
    () => false,
  ))
    if (groups.push(group) === 2) resolve();
  expect(groups).toEqual([[1], [2], [3]]);
});

test('a failure comes after the items before it', async () => {
  const groups = [];
  const items = countTo(5, (number) => number === 3 && Promise.reject(new Error('the third')));
  await expect(gather(items, undefined, groups)).rejects.toThrow('the third');
  expect(groups).toEqual([[1], [2]]);
});
