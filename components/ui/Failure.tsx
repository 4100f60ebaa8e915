/** Why something did not work, said where it was tried. Nothing while there is no message. */
export function Failure({ message }: { message?: string | null }) {
  return message ? (
    <p className="notice" role="alert">
      {message}
    </p>
  ) : null;
}
