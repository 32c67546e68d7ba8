// The `settle` program on GraphX. DEFEAT_INPUT names a file: a line of weights, then a line for each attack.
import org.apache.spark.graphx._

val lines = scala.io.Source.fromFile(sys.env("DEFEAT_INPUT")).getLines().map(_.split(" ").map(_.toInt)).toVector
val posts = sc.parallelize(lines.head.toSeq.zipWithIndex.map { case (weight, post) => (post.toLong, weight) })
val attacks = sc.parallelize(lines.tail.map(pair => Edge(pair(0), pair(1), true)))
val graph = Graph(posts, attacks).cache()
graph.triplets.count()

def accepted(graph: Graph[Int, Boolean]): Seq[Long] = {
  val defeated = -1
  val defeats = graph.subgraph(edge => edge.srcAttr >= edge.dstAttr)
  val waiting = defeats.outerJoinVertices(defeats.inDegrees)((_, _, defeaters) => defeaters.getOrElse(0))
  val settled = waiting.pregel(0, activeDirection = EdgeDirection.Out)(
    (_, standing, fallen) => if (fallen == defeated) defeated else standing - fallen,
    edge =>
      if (edge.srcAttr > 0 || edge.dstAttr <= 0) Iterator.empty
      else Iterator((edge.dstId, if (edge.srcAttr == defeated) 1 else defeated)),
    (a, b) => if (a == defeated || b == defeated) defeated else a + b)
  settled.vertices.filter(_._2 == 0).keys.collect().toSeq.sorted
}

val runs = (1 to 3).map { _ =>
  val started = System.nanoTime()
  val posts = accepted(graph)
  ((System.nanoTime() - started) / 1e9, posts)
}
val median = runs.map(_._1).sorted.apply(1)
println(s"""RESULT {"seconds": $median, "firstSeconds": ${runs.head._1}, "accepted": [${runs.head._2.mkString(",")}]}""")
System.exit(0)
