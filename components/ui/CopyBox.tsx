import { useRef, useState } from 'react';

export function CopyBox({ text, label }: { text: string; label: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  async function copy() {
    input.current?.select();
    // Plain HTTP has no clipboard API, and the old command is all that works there.
    setCopied(
      navigator.clipboard
        ? await navigator.clipboard.writeText(text).then(
            () => true,
            () => false,
          )
        : document.execCommand('copy'),
    );
  }
  return (
    <div className="row">
      <input
        ref={input}
        className="grow"
        readOnly
        value={text}
        aria-label={label}
        onFocus={({ target }) => target.select()}
      />
      <button type="button" onClick={() => void copy()}>
        {copied ? 'Copied' : 'Copy'}
      </button>
    </div>
  );
}
