let audio: AudioContext | undefined;

/** Three rising notes, made here so that no file has to load first. */
export function playAlert(): void {
  const context = (audio ??= new AudioContext());
  void context.resume();
  [660, 880, 1100].forEach((frequency, index) => {
    const at = context.currentTime + index * 0.18;
    const [tone, volume] = [
      new OscillatorNode(context, { frequency }),
      new GainNode(context, { gain: 0 }),
    ];
    volume.gain.setValueAtTime(0.3, at).exponentialRampToValueAtTime(0.001, at + 0.3);
    tone.connect(volume).connect(context.destination);
    tone.start(at);
    tone.stop(at + 0.3);
  });
}
