export default function Home() {
  return (
    <>
      <h1>Home</h1>
      <p>
        Each file in <code>src/pages</code> is a page.
      </p>
    </>
  )
}
