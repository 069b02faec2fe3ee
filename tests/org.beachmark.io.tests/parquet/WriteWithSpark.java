import org.apache.spark.sql.SparkSession;

/** Writes the synthetic spark.parquet as the one part in the folder "spark". It needs spark-sql. */
final class WriteWithSpark {
    private WriteWithSpark() {}

    public static void main(String[] arguments) {
        SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .getOrCreate();
        spark.range(300)
                .selectExpr(
                        "timestamp '2026-01-31 23:59:00Z' + id * interval 0.25 second as time",
                        "id * interval 0.25 second as elapsed",
                        "((7 * id * id + 13 * id) % 201 - 100) / 4 as SG1")
                .write()
                .option("compression", "lz4")
                .parquet("spark");
        spark.stop();
    }
}
