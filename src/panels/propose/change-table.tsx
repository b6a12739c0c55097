import type { ReactNode } from 'react';

/** Rows of a name and its figures, with the headings over those. */
export function ChangeTable({
  label,
  headings,
  rows,
}: {
  label: string;
  headings?: string[];
  rows: string[][];
}): ReactNode {
  return (
    <table className="choices changes" aria-label={label}>
      {headings && (
        <thead>
          <tr>
            <td />
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([name, ...figures]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {figures.map((figure, column) => (
              <td key={headings?.[column] ?? name}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
