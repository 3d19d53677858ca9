export default function Home() {
  return (
    <>
      <title>Home</title>
      <h1>Home</h1>
      <p>
        Each file in <code>src/pages</code> is a page.
      </p>
    </>
  )
}
