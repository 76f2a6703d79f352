const PRIVATE_PATH =
  /^(\/(?!products|categories|manufacturers|pages)[^/]+)?\/(account|checkout|orders|registries|gift-cards|cart\/reminder)(\/|$)/;

/** In any language. These pages take passwords and addresses, or have a key in their own address. */
export const isPrivatePath = (path: string): boolean => PRIVATE_PATH.test(path);
