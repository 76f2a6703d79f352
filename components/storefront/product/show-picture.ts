/** The name of the gallery's radio buttons, whose values are the pictures' keys. */
export const PICTURE_FIELD = 'picture';

export function showPicture(key: string): void {
  const radios = document.querySelectorAll<HTMLInputElement>(`input[name=${PICTURE_FIELD}]`);
  const radio = [...radios].find(({ value }) => value === key);
  if (radio) radio.checked = true;
}
