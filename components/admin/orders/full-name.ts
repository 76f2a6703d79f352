/** An imported customer may have no name, and then goes by their email. */
export function fullName({
  firstName,
  lastName,
  email,
}: {
  firstName: string;
  lastName: string;
  email?: string;
}): string {
  return `${firstName} ${lastName}`.trim() || (email ?? '');
}
