import { useState } from 'preact/hooks';
import { MAX_UPLOAD_MIB } from '../../../model/client-contract.ts';
import { Icon } from '../../components/icon.tsx';

interface Props {
  /** The name of the file that is being imported. No other is taken meanwhile. */
  reading?: string;
  onFiles(files: File[]): void;
}

export function DropZone({ reading, onFiles }: Props) {
  const [isOver, setOver] = useState(false);

  function hover(event: DragEvent) {
    event.preventDefault();
    setOver(event.type === 'dragover');
  }

  function drop(event: DragEvent) {
    hover(event);
    if (!reading) onFiles(Array.from(event.dataTransfer?.files ?? []));
  }

  function choose(input: HTMLInputElement) {
    onFiles(Array.from(input.files ?? []));
    // Otherwise choosing the same file again would do nothing.
    input.value = '';
  }

  return (
    <label class="drop-zone" data-over={isOver} onDragOver={hover} onDragLeave={hover} onDrop={drop}>
      <Icon name="upload" />
      <strong class="clipped" role="status">
        {reading ? `Importing ${reading}…` : 'Drop files here, or choose them'}
      </strong>
      <small>Up to {MAX_UPLOAD_MIB} MiB each</small>
      <input
        type="file"
        multiple
        class="unseen"
        disabled={reading !== undefined}
        onChange={(event) => choose(event.currentTarget)}
      />
    </label>
  );
}
