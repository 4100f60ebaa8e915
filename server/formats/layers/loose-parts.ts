import { zipSync } from 'fflate';
import { contentOfFile } from '../content';
import { type InputFile, MAX_FILE } from '../reading';

const PART = /^(.+?)\.(?:shp|shx|dbf|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

/** A shapefile is several files, which people drop together. They are read as the zip that they would make. */
export function withShapefilesZipped(files: InputFile[]): InputFile[] {
  const stemOf = ({ name }: InputFile) => PART.exec(name)?.[1];
  const mains = files.filter(
    (file) => /\.shp$/i.test(file.name) && contentOfFile(file).size <= MAX_FILE,
  );
  return files.flatMap((file) => {
    const main = mains.find((each) => stemOf(each) === stemOf(file));
    if (main !== file) return main ? [] : file;
    const parts = files
      .filter((each) => stemOf(each) === stemOf(file))
      .map((each) => [each.name, contentOfFile(each).read(0, MAX_FILE)] as const);
    return {
      name: file.name,
      choices: file.choices,
      bytes: zipSync(Object.fromEntries(parts), { level: 0 }),
    };
  });
}
