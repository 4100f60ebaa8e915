import { useState } from 'react';

/** Plain HTTP has no clipboard API, and the old command is all that works there. */
function copyTheOldWay(text: string, beside: HTMLElement): boolean {
  const box = Object.assign(document.createElement('textarea'), {
    value: text,
    readOnly: true,
    className: 'unseen',
  });
  beside.after(box);
  box.select();
  const copied = document.execCommand('copy');
  box.remove();
  beside.focus();
  return copied;
}

export function CopyButton({ text }: { text: string }) {
  const [copied, setCopied] = useState(false);
  async function copy(button: HTMLElement) {
    setCopied(
      navigator.clipboard
        ? await navigator.clipboard.writeText(text).then(
            () => true,
            () => false,
          )
        : copyTheOldWay(text, button),
    );
  }
  return (
    <button type="button" onClick={({ currentTarget }) => void copy(currentTarget)}>
      {copied ? 'Copied' : 'Copy'}
    </button>
  );
}

export function CopyBox({ text, label }: { text: string; label: string }) {
  return (
    <div className="row">
      <input
        className="grow"
        readOnly
        value={text}
        aria-label={label}
        onFocus={({ target }) => target.select()}
      />
      <CopyButton text={text} />
    </div>
  );
}
